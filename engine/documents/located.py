"""YAML as plain data that remembers its exact text and where each value stands."""

import re
from dataclasses import dataclass, field
from typing import Any

from engine.documents.tree import MAX_VALUES, Span, Tree, TreeError
from engine.errors import EngineError, KeyPath, Place, Problem

_LINE_BREAK = re.compile("\r\n|[\n\r\x85\u2028\u2029]")
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")
_LAYOUT = re.compile(r"^(?>[- \xa0]+)(?:(?>\w+):\xa0+)?|^(?>\w+):\xa0+", re.MULTILINE)
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_PLAIN_TAGS = frozenset({None, "!", *(f"tag:yaml.org,2002:{tag}" for tag in ("str", "map", "seq"))})


@dataclass(frozen=True, slots=True)
class Document:
    """Dicts and lists in which every scalar is its source text, or `None` where there is none."""

    data: Any
    file: str = ""
    root: Span | None = field(default=None, repr=False)
    lines: tuple[str, ...] = field(default=(), repr=False)
    first_line: int = 1
    """The line of the file at which the document starts."""

    def place(self, path: KeyPath = ()) -> Place:
        """Where a value stands, or else its nearest ancestor."""
        return self._place(self._span(path), path)

    def key_place(self, path: KeyPath) -> Place:
        """Where the key of a value stands."""
        parent = self.root
        for step in path[:-1]:
            parent = parent.children.get(step) if parent and parent.children else None
        if path and parent and parent.keys and path[-1] in parent.keys:
            return self._place(parent.keys[path[-1]], path)
        return self.place(path)

    def _span(self, path: KeyPath) -> Span | None:
        span = self.root
        for step in path:
            if span is None or not span.children or step not in span.children:
                break
            span = span.children[step]
        return span

    def _place(self, span: Span | None, path: KeyPath) -> Place:
        if span is None:
            return Place(self.file, self.first_line, path=path)
        text = self.lines[span.line] if span.line < len(self.lines) else ""
        end = len(text) if span.end is None else span.end
        return Place(
            self.file, span.line + self.first_line, span.start + 1, max(end - span.start, 0), text, path
        )


def parse_yaml(text: str, file: str, error: type[EngineError]) -> Document:
    """Read one YAML document, raising `error` for anything but plain data of a modest size."""
    import yaml

    text = text.removeprefix("\ufeff")
    if "\xa0" in text:
        # Text pasted from a web page brings no-break spaces, which YAML takes for letters.
        text = _LAYOUT.sub(lambda found: found.group().replace("\xa0", " "), text)
    lines = tuple(_LINE_BREAK.split(text, maxsplit=MAX_VALUES))
    tree = Tree()
    try:
        if found := _FORBIDDEN.search(text):
            before = _LINE_BREAK.split(text[: found.start()], maxsplit=MAX_VALUES)
            span = Span(len(before) - 1, len(before[-1]), len(before[-1]) + 1)
            raise TreeError("this control character cannot stand in YAML. Remove it.", span)
        _grow(tree, text)
    except TreeError as fault:
        tree.faults.append(fault)
    except yaml.MarkedYAMLError as fault:
        tree.faults.append(_syntax_fault(fault, lines))
    except (yaml.YAMLError, ValueError, OverflowError) as fault:
        raise error(Problem(f"this is not valid YAML: {fault}", Place(file), "syntax")) from None
    if tree.faults:
        raise error(
            *(Problem(f.message, Document(None, file, f.span, lines).place(), "syntax") for f in tree.faults)
        )
    return Document(tree.data, file, tree.span, lines)


def _grow(tree: Tree, text: str) -> None:
    import yaml

    started = False
    for event in yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)):
        start: Any = event.start_mark
        end: Any = event.end_mark
        stop = end.column if end.line == start.line else None
        span = Span(start.line, start.column, stop)
        if getattr(event, "tag", None) not in _PLAIN_TAGS:
            raise TreeError("tags such as '!!python' are not allowed: write a plain value.", span)
        if isinstance(event, yaml.ScalarEvent):
            plain = not event.style and event.tag is None
            if not tree.depth and plain and not event.value:
                continue  # A stray '---' opens an empty document.
            if not tree.depth and started:
                raise _second_document(span)
            started = True
            null = plain and event.value in _NULLS
            tree.scalar(
                event.value, span, null=null, merge=plain and event.value == "<<", anchor=event.anchor
            )
        elif isinstance(event, yaml.CollectionStartEvent):
            if not tree.depth and started:
                raise _second_document(span)
            started = True
            span.end = None
            tree.open({} if isinstance(event, yaml.MappingStartEvent) else [], span, event.anchor)
        elif isinstance(event, yaml.CollectionEndEvent):
            tree.close(end.line, end.column)
        elif isinstance(event, yaml.AliasEvent):
            tree.alias(str(event.anchor), span)


def _second_document(span: Span) -> TreeError:
    return TreeError("a second document starts here. Keep one to a file, without '---' between.", span)


def _syntax_fault(fault: Any, lines: tuple[str, ...]) -> TreeError:
    mark, opened = fault.problem_mark or fault.context_mark, fault.context_mark
    message = f"this is not valid YAML: {fault.problem}"
    if opened and opened.line != mark.line:
        message += f" ({fault.context} that starts on line {opened.line + 1})"
    line = lines[mark.line] if mark.line < len(lines) else ""
    if "\t" in line[: mark.column + 1]:
        remedy = "Indent with spaces, not tabs."
    else:
        remedy = (
            "Check the indentation and the brackets, and quote text that holds ': ' or starts with a sign."
        )
    return TreeError(f"{message}. {remedy}", Span(mark.line, mark.column, mark.column + 1))
