"""Named bands, from bands.yaml: their frequencies, and how labs spell them."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import Any

from engine.devices.frequencies import read_frequencies
from engine.devices.model import FrequencyRange
from engine.devices.vocabulary import read_data, spaced, vocabulary, whole_words, without
from engine.units import Quantity

# A band's edge is often written a megahertz or so off: 850 for 849, 2484 for 2483.5.
_SLACK = 0.0015
_MAX_NAME = 500
_FREQUENCY = whole_words([r"(?:(\d{3,5}(?:\.\d+)?) (?:mhz )?)?(\d{3,5}(?:\.\d+)?) mhz"])


@dataclass(frozen=True, slots=True)
class Band:
    name: str
    ranges: tuple[FrequencyRange, ...]
    """Where a user device sends."""
    family: str
    """Such as `cellular`, `wifi` or `bluetooth`; empty for a band that many technologies share."""
    source: str
    """How well the ranges are confirmed: `PRIMARY`, `SECONDARY` or `RECALLED`, perhaps with a reservation."""
    seen_in: str = ""
    technology: str = ""
    remark: str = ""
    admits: tuple[FrequencyRange, ...] = field(default=(), repr=False)
    kind: str = "other"
    """As rule files see it: `cellular`, `wifi`, `hopping` or `other`."""
    number: int | None = None
    """Of a cellular band."""

    def holds(self, spans: Iterable[FrequencyRange]) -> bool:
        """Whether all these frequencies are in the band, allowing for how people round its edges."""
        return all(
            any(
                own.low.si <= span.low.si + _slack(span.low)
                and span.high.si - _slack(span.high) <= own.high.si
                for own in self.admits or self.ranges
            )
            for span in spans
        )


@dataclass(frozen=True, slots=True)
class _Spelling:
    band: Band
    alone: re.Pattern[str]
    beside: re.Pattern[str]
    general: bool


def all_bands() -> tuple[Band, ...]:
    return tuple(spelling.band for spelling in _spellings())


def find_band(text: str) -> Band | None:
    """The band that the whole text names."""
    band, rest = _search(text)
    return None if rest else band


def band_in(text: str) -> Band | None:
    """The one band that a row's name speaks of. `None` where it has none, or may have another as well."""
    band, rest = _search(text)
    if band is None or not rest:
        return None if spaced(text) in _data()["cellular"]["doubtful"] else band
    known, words = vocabulary(), spaced(text)
    if not band.technology or not known.technologies_in(words):
        # Without its technology's name, a band is believed only among words that are all understood.
        doubtful = whole_words(_data()["cellular"]["doubtful"]).search(words)
        return None if doubtful or _unexplained(words, band) else band
    rest = _unexplained(words, band)
    # A number or a second name that is left over may be another band: "LTE Band 2/4", "BLE + UHF".
    return None if re.search(r"\d|\b[ivx]+\b", rest) or known.joiners.search(rest) else band


def _unexplained(words: str, band: Band) -> str:
    known = vocabulary()
    found = [*naming_words(words), *known.settings.finditer(words), *known.hardware.finditer(words)]
    for match in _FREQUENCY.finditer(words):
        ends = [Quantity(float(digits), "MHz") for digits in match.groups() if digits]
        found += [match] if band.holds(FrequencyRange(end, end) for end in ends) else []
    return without(words, found)


@lru_cache(maxsize=4096)
def _search(text: str) -> tuple[Band | None, str]:
    """The one band that is spelt in the text, and the words that are no part of its name."""
    words = spaced(text) if len(text) <= _MAX_NAME else ""
    number = re.fullmatch(r"(?:[ft]dd )?(?:band|b) (\d{1,3})", words)
    if number and int(number[1]) > int(_data()["cellular"]["unmistakable_above"]):
        return next(
            filter(None, (find_band(f"{t} {words}") for t in _data()["cellular"]["technologies"])), None
        ), ""
    if len({technology.family for technology in vocabulary().technologies_in(words)}) > 1:
        return None, words
    spelt = [spelling for spelling, _ in _matches(words)]
    bands = {
        one.band
        for one in spelt
        if not (one.general and any(_narrows(other, one) for other in spelt if other is not one))
    }
    return (bands.pop() if len(bands) == 1 else None), without(words, naming_words(words))


def _narrows(narrow: _Spelling, wide: _Spelling) -> bool:
    return (
        bool(narrow.band.technology)
        and wide.band.holds(narrow.band.ranges)
        and (not narrow.general or not wide.band.technology)
    )


def naming_words(words: str) -> list[re.Match[str]]:
    """Where text that `spaced` has prepared spells a band or a technology, or says nothing."""
    known = vocabulary()
    return [
        *(match for _, matches in _matches(words) for match in matches),
        *(match for technology in known.technologies for match in technology.words.finditer(words)),
        *known.fillers.finditer(words),
    ]


@lru_cache(maxsize=256)
def _matches(words: str) -> list[tuple[_Spelling, list[re.Match[str]]]]:
    known = vocabulary()
    named = known.technologies_in(words)
    families, names = {each.family for each in named}, {each.name for each in named}
    # The 20 of "LTE 20 MHz" is a width, and no band.
    settings = [match.span() for match in known.settings.finditer(words)]
    found = []
    for spelling in _spellings():
        band = spelling.band
        # A band that technologies share is none of a modem's.
        if families and (band.family not in families if band.family else families & known.tuned_anywhere):
            continue
        matches = [*spelling.alone.finditer(words)]
        matches += spelling.beside.finditer(words) if band.technology in names else ()
        if matches := [m for m in matches if not any(start < m.end() < end for start, end in settings)]:
            found.append((spelling, matches))
    return found


def _slack(frequency: Quantity) -> float:
    """In hertz. One in gigahertz may be off by half of its last digit, as 2.5 GHz is for 2483.5 MHz."""
    places = len(f"{frequency.value:g}".partition(".")[2])
    rounding = Quantity(0.5 * 10.0 ** -max(places, 1), "GHz").si if frequency.unit == "GHz" else 0.0
    return max(_SLACK * frequency.si, rounding)


@cache
def _data() -> Any:
    return read_data("bands.yaml")


@cache
def _spellings() -> tuple[_Spelling, ...]:
    families = {technology.name: technology.family for technology in vocabulary().technologies}
    return tuple(
        _Spelling(
            Band(
                name=entry["name"],
                ranges=read_frequencies(entry["range"]),
                family=(family := families[entry["technology"]] if "technology" in entry else ""),
                source=entry["source"],
                seen_in=entry["seen_in"],
                technology=entry.get("technology", ""),
                remark=entry.get("remark", ""),
                admits=read_frequencies(entry["admits"]) if "admits" in entry else (),
                kind=entry.get("kind") or (family if family in ("cellular", "wifi") else "other"),
                number=int(entry["number"]) if "number" in entry else None,
            ),
            whole_words(entry.get("spellings", ())),
            whole_words(entry.get("beside", ())),
            "general" in entry,
        )
        for entry in _entries()
    )


def _entries() -> Iterator[Mapping[str, Any]]:
    cellular = _data()["cellular"]
    for number, entry in cellular["numbers"].items():
        roman = entry.get("roman", number)
        for technology in entry["in"]:
            forms = cellular["technologies"][technology]
            yield {
                **cellular,
                **entry,
                "technology": technology,
                "number": number,
                "name": forms["name"].replace("NUMBER", number).replace("ROMAN", roman),
                **{
                    key: [
                        form.replace("NUMBER", number).replace("ROMAN", roman.lower()) for form in forms[key]
                    ]
                    for key in forms.keys() - {"name"}
                },
            }
    for shared in _data()["sets"]:
        yield from ({**shared, **entry, "name": name} for name, entry in shared["bands"].items())
