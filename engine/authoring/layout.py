"""Plain text for a terminal of 80 columns: wrapped prose, and tables whose cells are never cut."""

import itertools
import textwrap
from collections.abc import Iterator, Sequence

from engine.errors import printable
from engine.rulebook.model import Citation

WIDTH = 80
_GAP = "  "
_GLUE = "\N{NO-BREAK SPACE}"


def wrapped(text: str, indent: int = 0, hanging: int = 2) -> list[str]:
    lines = textwrap.wrap(
        printable(text),
        WIDTH,
        initial_indent=" " * indent,
        subsequent_indent=" " * (indent + hanging),
        break_on_hyphens=False,
        break_long_words=False,
    )
    return [line.replace(_GLUE, " ") for line in lines]


def glued(text: str) -> str:
    """Text that `wrapped` keeps on one line."""
    return text.replace(" ", _GLUE)


def cited(citation: Citation) -> str:
    who = f", checked by {citation.confirmed_by} on {citation.confirmed_on}" if citation.confirmed_by else ""
    return f"{citation} ({citation.source}{who})"


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def ruled(
    headings: Sequence[Sequence[str]], rows: Sequence[Sequence[str]], align: str = "<", indent: int = 2
) -> Iterator[str]:
    """A heading is a few texts, one under the other. A wide table continues below, under its first column."""
    columns = []
    for position, heading in enumerate(headings):
        cells = [printable(row[position]) for row in rows]
        words = [word for text in heading for word in printable(text).split()]
        width = max(map(len, (*cells, *words)), default=1)
        lines = [line for text in heading for line in textwrap.wrap(printable(text), width or 1)]
        columns.append((width, lines, cells))
    first, *others = columns
    if indent + sum(len(_GAP) + width for width, _, _ in others) + first[0] > WIDTH:
        indent = 0
    while others:
        ends = itertools.accumulate((len(_GAP) + width for width, _, _ in others), initial=indent + first[0])
        count = max(sum(end <= WIDTH for end in ends) - 1, 1)
        shown, others = [first, *others[:count]], others[count:]
        height = max(len(lines) for _, lines, _ in shown)
        stacks = [
            [
                f"{text:{align}{width}}"
                for text in (*[""] * (height - len(lines)), *lines, "-" * width, *cells)
            ]
            for width, lines, cells in shown
        ]
        yield from (f"{' ' * indent}{_GAP.join(line)}".rstrip() for line in zip(*stacks, strict=True))
        yield from [""] if others else []
