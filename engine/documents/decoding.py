"""From a path to bytes, and from bytes to text, whatever program saved them."""

import codecs
import os
import re
import stat
from typing import BinaryIO

from engine.errors import EngineError, Place, Problem

BLANK = b" \t\r\n\0\xef\xbb\xbf\xfe\xff"
"""White space and byte-order marks, in any Unicode encoding."""
MAX_BYTES = 20_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_SAMPLE = 16_384
_CODE_PAGES = {
    "cp1252": "Western European",
    "gb18030": "Simplified Chinese, GBK",
    "cp932": "Japanese, Shift-JIS",
    "cp950": "Traditional Chinese, Big5",
    "cp949": "Korean, EUC-KR",
    "cp1251": "Cyrillic",
    "cp1250": "Central European",
    "mac_roman": "Western European, Mac",
    "cp850": "Western European, DOS",
}
"""Of two that read equally well, the earlier is taken: it is the commoner among labs."""
_SIGN = re.compile(
    r"(?<![^\x00-\x7f])(?:±(?= ?[0-9])|(?<![A-Za-z])[µμ](?=[WVATms]\b)|(?<=m)[²³]|(?<=dB)[µμ](?=[VA])"
    r"|(?<=[0-9 ])[–—×°≤≥～\xa0](?=[-0-9 ]|[CF]\b)|(?<=[0-9])\xa0|(?<=[ (])±(?=[ )d]))(?![^\x00-\x7f])"
)
"""A table's sign, alone and where it belongs. By chance, another code page's letter hardly ever is."""
_PUNCTUATION = "±²³µμ–—°×·§®™‘’“”„…€«»№≤≥℃Ωλπ\xa0\u3000（）［］【】「」，、。：；／％＋－～〜・"
_FREQUENT = {
    "gb18030": "的一不是在有中大上下为个用无线蓝牙天频率功增益距离模式发射最输出设备测试信道段低高主副路由器"
    "产品名称型号块限值密度结果注计算通过合格调制传导等效辐均峰容差评估手机智能网关终端样单位内外置",
    "cp950": "的一不是在有中大上下為個用無線藍牙芽天頻率功增益距離模式發射最輸出設備測試通道段低高主副路由器"
    "產品名稱型號組限值密度結果註計算過合格調變傳導等效輻均峰容差評估手機智慧網閘終端樣單位內外置",
    "cp932": "無線周波数出力電利得距離送信機器装置最大測定結果備考"
    "名称型番帯域密度限値評価適合空中試験低高主副",
    "cp949": "가각간값개거게결경계고공과구국그기나내널는니다단대더데도동된듈드득디라랜량러력로록루류르를리마"
    "말메면명모목무문물미밀및바반방버번보복본부분블비사상서선설성세센소속송수스시식신실아안압약양어없에역"
    "연오와외요용우원위유율은을음의이인일입있자작장저적전정제조종주준중지진차채체최출측치코크타태터테토통"
    "투트티파판평포폰표품프피하한할함합항해허험형호화확환회효",
}
"""Characters that tables of radios use most. Korean and Chinese share their bytes, and only these tell."""
_EVERYDAY = {
    "gb18030": ("gb2312", b"\xb0\xa1", b"\xd7\xf9", 2.0),
    "cp950": ("cp950", b"\xa4\x40", b"\xc6\x7e", 2.0),
    "cp932": ("cp932", b"\x88\x9f", b"\x98\x72", 2.0),
    "cp949": ("euc_kr", b"\xb0\xa1", b"\xc8\xfe", 1.0),
}
"""Each national standard sets its everyday characters apart: the range, and a byte's worth in it."""
_WORD = re.compile(r"[^\W\d_]+")
_CYRILLIC = re.compile("(?=.*[аеиоуыэюяіїє])[а-яёіїєґ]{2,}|[мс]вт|[мгк]?гц|дб[ми]?|вт|[см]м")
_ACCENTS = {"cp1250": "áäăâąćčçďéěęíîĺľłńňóôöőŕřśšşťţúůüűýźžżß"}
_WESTERN_ACCENTS = "àáâãäåæçèéêëìíîïñòóôõöøùúûüœß"


def open_file(path: str | os.PathLike[str], error: type[EngineError]) -> BinaryIO:
    """Open an ordinary file. A pipe or a device is refused, as it might never answer or never end."""
    try:
        mode = os.stat(path).st_mode  # noqa: PTH116
        if stat.S_ISREG(mode):
            return open(path, "rb")  # noqa: PTH123
        kind = "a folder" if stat.S_ISDIR(mode) else "a pipe or a device"
        message = f"this is {kind}, not an ordinary file. Name a file."
    except FileNotFoundError:
        message = "there is no such file. Check the path."
    except (OSError, ValueError) as fault:
        message = f"cannot read this file: {getattr(fault, 'strerror', fault)}."
    raise error(Problem(message, Place(os.fspath(path)[:500]), code="unreadable-file"))


def read_bytes(path: str | os.PathLike[str], error: type[EngineError], limit: int = MAX_BYTES) -> bytes:
    """The whole of an ordinary file of at most `limit` bytes."""
    with open_file(path, error) as stream:
        try:
            size = os.fstat(stream.fileno()).st_size
            data = b"" if size > limit else stream.read(size + 1)
            if len(data) > size:
                data += stream.read(limit + 1 - len(data))  # It is longer than it said.
        except OSError as fault:
            raise error(
                Problem(
                    f"cannot read this file: {fault.strerror}.",
                    Place(os.fspath(path)),
                    code="unreadable-file",
                )
            ) from None
    if max(size, len(data)) > limit:
        message = f"this file is too large: the limit is {limit // 10**6} MB. Split it."
        raise error(Problem(message, Place(os.fspath(path)), code="out-of-range"))
    return data


def marked_encoding(head: bytes) -> str | None:
    """The encoding that a file's first bytes prove: by a byte-order mark, or by UTF-16's zeros."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    even, odd = head[0:200:2], head[1:200:2]
    if odd.count(0) > len(odd) / 2 > even.count(0) * 4:
        return "utf-16-le"
    if even.count(0) > len(even) / 2 > odd.count(0) * 4:
        return "utf-16-be"
    return None


def decode(data: bytes, file: str, error: type[EngineError]) -> str:
    """The text of a file, with every line ending in a plain line feed."""
    return decode_with_remarks(data, file, error)[0]


def decode_with_remarks(
    data: bytes, file: str, error: type[EngineError], encoding: str | None = None
) -> tuple[str, tuple[str, ...]]:
    """As `decode`, with a remark where letters rest on a guessed code page."""
    encoding = marked_encoding(data) or encoding
    remarks: tuple[str, ...] = ()
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeError as fault:
        guess = None if encoding else _guess_code_page(data)
        if guess is None:
            line = data.count(b"\n", 0, getattr(fault, "start", 0)) + 1
            message = f"this is not text in the {encoding or 'UTF-8'} encoding. Save the file as UTF-8."
            raise error(Problem(message, Place(file, line), "unreadable-file")) from None
        text = data.decode(guess)
        if not _SIGN.sub("", text).isascii():
            remarks = (
                f"The file is not UTF-8 and was read in the {guess} encoding ({_CODE_PAGES[guess]}). "
                "If a name looks wrong, save it as UTF-8 or give --encoding.",
            )
    if "\x00" in text:
        raise error(
            Problem("this is a binary file, not text. Save it as UTF-8 text.", Place(file), "unreadable-file")
        )
    # Old DOS programs close a file with Ctrl-Z.
    return text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n"), remarks


def guessed_code_page(data: bytes) -> str | None:
    """In words, if `decode` has to guess one."""
    guess = None if marked_encoding(data) or _decodes(data, "utf-8") else _guess_code_page(data)
    return guess and f"{guess} ({_CODE_PAGES[guess]})"


def _guess_code_page(data: bytes) -> str | None:
    """The code page in which the file reads best. General detectors need more text than a few names."""
    if b"\x00" in data or _has_utf8(data):
        return None
    lines = dict.fromkeys(line for line in data.splitlines() if not line.isascii())
    sample = b"\n".join(re.findall(rb"[ -~]{0,20}[\x80-\xff][^\n]{0,200}", b"\n".join(lines)[: 20 * _SAMPLE]))
    possible = [encoding for encoding in _CODE_PAGES if _decodes(data, encoding)]
    return max(possible, key=lambda each: _sense(sample[:_SAMPLE].decode(each, "ignore"), each), default=None)


def _sense(text: str, encoding: str) -> float:
    """How much the text looks like writing: the mean worth of the bytes of what is not ASCII."""
    worth = [4.0 for sign in _SIGN.findall(text) for _ in sign.encode(encoding)]
    text = _SIGN.sub(" ", text)
    if encoding in _EVERYDAY:
        for character in re.findall(r"[^\x00-\x7f]", text):
            worth += [_character_worth(character, encoding)] * len(character.encode(encoding, "replace"))
    else:
        for word in _WORD.findall(text):
            worth += [_word_worth(word, encoding)] * sum(not letter.isascii() for letter in word)
        for marks in re.findall(
            r"[^\x00-\x7f]+", _WORD.sub(lambda word: "é" * (not word[0].isascii()), text)
        ):
            alone = len(marks.strip("é")) == 1
            worth += [alone * _mark_worth(mark) for mark in marks if mark != "é"]
    return sum(worth) / max(len(worth), 1)


def _character_worth(character: str, encoding: str) -> float:
    is_kana = encoding == "cp932" and "ぁ" <= character <= "ー"
    if is_kana or character in _FREQUENT[encoding] or character in _PUNCTUATION:
        return 3.0
    standard, first, last, worth = _EVERYDAY[encoding]
    code = character.encode(standard, "ignore")
    return worth if len(code) == 2 and first <= code <= last else 0.0


def _mark_worth(mark: str) -> float:
    return 3.0 if mark in "’“”®™" else 2.0 * (mark in _PUNCTUATION)


def _word_worth(word: str, encoding: str) -> float:
    lower = word.lower()
    well_cased = word[1:] == lower[1:]
    if encoding == "cp1251":
        # Chinese read as Cyrillic is mostly capitals, or a jumble of both cases.
        return (2.8 if well_cased and len(word) > 2 else 1.5) if _CYRILLIC.fullmatch(lower) else 0.0
    accents = [letter for letter in lower if not letter.isascii()]
    known = set(accents) <= set(_ACCENTS.get(encoding, _WESTERN_ACCENTS))
    if not known or len(accents) > max(len(word) * 0.6, 1):
        return 0.0
    if len(word) == 1:
        return 2.5 if word.islower() else 1.0
    return 3.0 if well_cased else 2.2 * word.isupper()


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeError:
        return False
    return True


def _has_utf8(data: bytes) -> bool:
    """Whether most of what is not ASCII is UTF-8, as in a damaged file or one of mixed encodings."""
    text = data.decode("utf-8", "replace")
    damaged = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - damaged > 2 * damaged
