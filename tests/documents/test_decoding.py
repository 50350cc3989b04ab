"""Files are read whatever saved them, and never without end."""

import io
import os

import pytest

from engine.documents.decoding import MAX_BYTES, decode, decode_with_remarks, read_bytes
from engine.documents.lines import stream_lines
from engine.errors import InputError

TEXT = "Mode;Tolerance (dB)\nBLE;±1\n"
UNICODE = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]


@pytest.mark.parametrize("encoding", [*UNICODE, "cp1252", "cp850", "mac_roman", "gbk", "cp932", "cp949"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_usual_encodings_and_line_ends_give_the_same_text(encoding, line_end):
    data = TEXT.replace("\n", line_end).encode(encoding)
    assert decode_with_remarks(data, "f", InputError) == (TEXT, ())


def test_letters_that_rest_on_a_guessed_code_page_are_remarked_on():
    text, (remark,) = decode_with_remarks("name: Gerät".encode("cp1252"), "f", InputError)
    assert text == "name: Gerät"
    assert "cp1252" in remark


def test_a_named_encoding_is_used_without_remark():
    assert decode_with_remarks("Маяк".encode("koi8_r"), "f", InputError, "koi8_r") == ("Маяк", ())


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (b"plain text, then \x00", "binary"),
        ("ok\nµ±²–".encode() + b"\xff", "f:2: this is not text"),
        ("cut".encode("utf-16")[:-1], "utf-16"),
    ],
)
def test_damaged_text_is_refused(data, said):
    with pytest.raises(InputError, match=said):
        decode(data, "f", InputError)


def test_a_file_past_the_limit_is_refused(tmp_path):
    with (tmp_path / "big").open("wb") as stream:
        stream.truncate(MAX_BYTES + 1)
    with pytest.raises(InputError, match="the limit is 20 MB"):
        read_bytes(tmp_path / "big", InputError)


@pytest.mark.parametrize(
    ("name", "said"), [("absent", "no such file"), ("", "a folder"), ("a\x00", "cannot read")]
)
def test_a_path_that_is_no_file_is_explained(tmp_path, name, said):
    with pytest.raises(InputError, match=said):
        read_bytes(tmp_path / name, InputError)


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_is_refused_without_waiting_for_it(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    with pytest.raises(InputError, match="a pipe"):
        read_bytes(tmp_path / "pipe", InputError)


@pytest.mark.parametrize("encoding", UNICODE)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_streamed_lines_keep_their_numbers(encoding, line_end):
    data = line_end.join(["{1}", "", "{±}", " ", "{3}"]).encode(encoding)
    lines = stream_lines(io.BytesIO(data), "f", InputError)
    assert [line[:2] for line in lines] == [(1, "{1}"), (3, "{±}"), (5, "{3}")]


def test_an_overlong_line_does_not_lose_the_next():
    first, second = stream_lines(io.BytesIO(b"x" * (MAX_BYTES + 1) + b"\nnext"), "f", InputError)
    assert "f:1: this line is too long" in str(first[1])
    assert second[:2] == (2, "next")
