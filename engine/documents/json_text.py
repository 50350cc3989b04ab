"""JSON as a `Document`: numbers keep their text, and duplicate keys are refused."""

import json
import re
from collections.abc import Iterator
from typing import Any

from engine.documents.located import Document
from engine.documents.tree import MAX_DEPTH, MAX_VALUES, Span, Tree, TreeError
from engine.errors import EngineError, Place, Problem

# An atomic group remembers each of its turns until it ends, so the inner one ends often to bound the memory.
_STRING = re.compile(r'"(?>(?>(?:[^"\\]+|\\.?){1,1000})*)"?')
_TOKEN = re.compile(_STRING.pattern + r'|[\[\]{}\n]|[^\s\[\]{},:"]+')
_MAX_ARRAY_VALUES = 4 * MAX_VALUES
_GAP = re.compile(r"[ \t\r\n]*")


def without_duplicates(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    mapping = dict(pairs)
    if len(mapping) < len(pairs):
        raise ValueError("a key is given twice")
    return mapping


_EXACT = json.JSONDecoder(
    parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=without_duplicates
)
_SKIMMING = json.JSONDecoder(parse_float=len, parse_int=len, object_pairs_hook=len)


def parse_json_quickly(text: str) -> Any:
    """The data alone, or `None` where `parse_json` has something to say."""
    if len(text) > MAX_VALUES:
        return None
    try:
        return _EXACT.decode(text)
    except (ValueError, RecursionError):
        return None


def parse_json(text: str, file: str, error: type[EngineError], first_line: int = 1) -> Document:
    """Read one JSON value with its positions; `text` starts at `first_line` of the file."""
    if _holds_more_than(MAX_VALUES, text):
        message = f"this file passes the limit of {MAX_VALUES:,} values. Split it."
        raise error(Problem(message, Place(file, first_line)))
    lines = tuple(text.split("\n", MAX_VALUES))
    tree = Tree()
    try:
        _SKIMMING.decode(text)
        _grow(tree, text)
    except json.JSONDecodeError as fault:
        message = f"this is not valid JSON: {fault.msg}. Check the quotes, commas and brackets here."
        tree.faults.append(TreeError(message, Span(fault.lineno - 1, fault.colno - 1, fault.colno)))
    except RecursionError:
        message = f"this is nested too deeply: the limit is {MAX_DEPTH} levels."
        raise error(Problem(message, Place(file, first_line))) from None
    except TreeError as fault:
        tree.faults.append(fault)
    if tree.faults:
        raise error(
            *(
                Problem(f.message, Document(None, file, f.span, lines, first_line).place(), "syntax")
                for f in tree.faults
            )
        )
    return Document(tree.data, file, tree.span, lines, first_line)


def array_items(text: str, file: str, error: type[EngineError]) -> Iterator[tuple[int, str]]:
    """The first line and the text of each item of an array, up to a fault of syntax."""
    position, counted, line = _skip(text, 0), 0, 1
    if _holds_more_than(_MAX_ARRAY_VALUES, text):
        message = (
            f"this array passes the limit of {_MAX_ARRAY_VALUES:,} values. Use JSON Lines, which has none."
        )
        raise error(Problem(message, Place(file)))
    expected = "["
    while text[position : position + 1] == expected:
        start = _skip(text, position + 1)
        try:
            end = _SKIMMING.raw_decode(text, start)[1]
        except (ValueError, RecursionError):
            break
        line, counted = line + text.count("\n", counted, start), start
        # An item on a line of its own keeps its indentation, so that columns stay true.
        before = text[max(start - 200, 0) : start].rpartition("\n")[2]
        yield line, (before if before.isspace() else "") + text[start:end]
        position, expected = _skip(text, end), ","
    if text[position:].strip() != "]":
        parse_json(text, file, error)


def _holds_more_than(limit: int, text: str) -> bool:
    """Count values by the signs before them, which is far quicker than parsing."""
    if sum(map(text.count, ",:[")) <= limit:
        return False
    bare, strings = _STRING.subn("", text, count=limit + 1)
    return strings > limit or sum(map(bare.count, ",:[")) > limit


def _skip(text: str, position: int) -> int:
    gap = _GAP.match(text, position)
    return gap.end() if gap else position


def _grow(tree: Tree, text: str) -> None:
    """Walk text that is known to be valid: the json module reports no positions."""
    line = line_start = 0
    for match in _TOKEN.finditer(text):
        token = match.group()
        start, end = match.start() - line_start, match.end() - line_start
        if token == "\n":
            line, line_start = line + 1, match.end()
        elif token in ("{", "["):
            tree.open({} if token == "{" else [], Span(line, start, None))
        elif token in ("}", "]"):
            tree.close(line, end)
        else:
            value = json.loads(token) if "\\" in token else token.strip('"')
            tree.scalar(value, Span(line, start, end), null=token == "null")
