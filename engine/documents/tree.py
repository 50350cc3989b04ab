"""Grow plain data and its positions from a parser's events, within limits."""

from dataclasses import dataclass, field
from typing import Any

MAX_DEPTH = 40
MAX_VALUES = 500_000
"""Keys and values in one document, with aliases expanded."""
_MAX_FAULTS = 100
_CHARACTERS_TO_A_VALUE = 50


@dataclass(slots=True)
class Span:
    """The position of a value, counted from 0, with those of its parts."""

    line: int
    start: int
    end: int | None
    """`None` where the value runs past its first line."""
    children: dict[str | int, "Span"] | None = None
    keys: dict[str | int, "Span"] | None = None


class TreeError(Exception):
    """A fault at a position; the parser turns it into its caller's kind of error."""

    def __init__(self, message: str, span: Span) -> None:
        super().__init__(message, span)
        self.message, self.span = message, span


@dataclass(slots=True)
class _Branch:
    """A mapping or list that is still open."""

    data: Any
    span: Span
    anchor: str | None
    size_before: int
    children: dict[str | int, Span]
    keys: dict[str | int, Span]
    height: int = 1
    key: tuple[str, Span] | None = None
    merging: bool = False
    merged: list[tuple[Any, Span]] = field(default_factory=list)


class Tree:
    """Takes scalars, aliases and the two ends of each collection, in the order of the text."""

    def __init__(self) -> None:
        self.data: Any = None
        self.span: Span | None = None
        self.faults: list[TreeError] = []
        self._open: list[_Branch] = []
        self._anchors: dict[str, tuple[Any, Span, int, int]] = {}
        self._size = 0

    @property
    def depth(self) -> int:
        return len(self._open)

    def scalar(
        self, text: str, span: Span, *, null: bool = False, merge: bool = False, anchor: str | None = None
    ) -> None:
        size = 1 + len(text) // _CHARACTERS_TO_A_VALUE
        self._count(size, span)
        if anchor:
            self._anchors[anchor] = (None if null else text, span, size, 0)
        if self._awaits_key():
            self._open[-1].key, self._open[-1].merging = (text, span), merge
        else:
            self._attach(None if null else text, span, 0)

    def open(self, empty: dict[str, Any] | list[Any], span: Span, anchor: str | None = None) -> None:
        self._check_depth(1, span)
        span.children, span.keys = {}, {}
        self._open.append(_Branch(empty, span, anchor, self._size, span.children, span.keys))
        self._count(1, span)

    def close(self, line: int, column: int) -> None:
        branch = self._open.pop()
        if line == branch.span.line:
            branch.span.end = column
        for source, span in branch.merged:
            if not isinstance(source, dict):
                raise TreeError("'<<' takes a mapping, or a list of mappings.", span)
            for key in source:
                if key not in branch.data and span.children and span.keys:
                    branch.data[key] = source[key]
                    branch.children[key], branch.keys[key] = span.children[key], span.keys[key]
        if branch.anchor:
            size = self._size - branch.size_before
            self._anchors[branch.anchor] = (branch.data, branch.span, size, branch.height)
        self._attach(branch.data, branch.span, branch.height)

    def alias(self, anchor: str, span: Span) -> None:
        if anchor not in self._anchors:
            raise TreeError(f"the alias '*{anchor}' has no finished anchor '&{anchor}' above it.", span)
        data, original, size, height = self._anchors[anchor]
        if self._size + size > MAX_VALUES:
            message = f"aliases multiply this file past the limit of {MAX_VALUES:,} values. Do not nest them."
            raise TreeError(message, span)
        self._size += size
        self._check_depth(height, span)
        self._attach(data, original, height)

    def _awaits_key(self) -> bool:
        return bool(self._open) and self._open[-1].key is None and isinstance(self._open[-1].data, dict)

    def _attach(self, value: Any, span: Span, height: int) -> None:
        if not self._open:
            self.data, self.span = value, span
            return
        branch = self._open[-1]
        branch.height = max(branch.height, height + 1)
        if isinstance(branch.data, list):
            branch.children[len(branch.data)] = span
            branch.data.append(value)
            return
        if branch.key is None:
            raise TreeError("a key must be plain text, not a list, a mapping or an alias.", span)
        (key, key_span), branch.key = branch.key, None
        if branch.merging and isinstance(value, list):
            branch.merged += zip(value, (span.children or {}).values(), strict=True)
        elif branch.merging:
            branch.merged.append((value, span))
        elif key not in branch.data:
            branch.data[key], branch.children[key], branch.keys[key] = value, span, key_span
        elif len(self.faults) < _MAX_FAULTS:
            self.faults.append(TreeError(f"duplicate key: '{key[:80]}' is given twice. Keep one.", key_span))

    def _count(self, size: int, span: Span) -> None:
        self._size += size
        if self._size > MAX_VALUES:
            raise TreeError(f"this file passes the limit of {MAX_VALUES:,} values. Split it.", span)

    def _check_depth(self, height: int, span: Span) -> None:
        if len(self._open) + height > MAX_DEPTH:
            raise TreeError(f"this is nested too deeply: the limit is {MAX_DEPTH} levels.", span)
