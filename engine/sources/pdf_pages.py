"""A PDF page as tables and lines in reading order, without its running header and footer."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, pairwise

from engine.sources.aligned import Block, find_blocks
from engine.sources.columns import Strip
from engine.sources.lines import BRACKETED_UNIT, Line, is_figure
from engine.sources.pdf_bands import read_bands
from engine.sources.pdf_grids import find_grids, read_grid, straight_rules
from engine.sources.pdf_marks import Box, Marks
from engine.sources.pdf_words import find_lines, main_direction, without_struck_text

_MARGIN = 0.17
"""The share of a page, at its top and at its bottom, in which running text is looked for."""
_PICTURE_SHARE = 0.35
_MOST_GLYPHS_ON_A_PICTURE = 150
_PAGE_NUMBER = re.compile(
    r"\b(?:page|seite|sheet)\W{0,3}(?:no\W{0,3})?[0-9]+(?: ?(?:of|von|/) ?[0-9]+)?"
    r"|\b[0-9]+ of [0-9]+\b|^\W{0,2}[0-9]{1,3}(?: ?/ ?[0-9]{1,3})?\W{0,2}$|第 ?[0-9]+ ?页",
    re.IGNORECASE,
)
_QUANTITY = re.compile(r"[0-9] ?(?:dB[a-z]?|[mk]?W|[cm]m|[MG]Hz|%)(?![a-zA-Z0-9])")

_Item = Block | Line


@dataclass
class Page:
    paper: Box
    items: list[_Item]
    """Tables that rules set apart, and the lines outside them, from the top down."""
    sideways: list[_Item]
    """The same, of text that runs in another direction than most."""
    is_picture: bool

    def blocks(self, before: Sequence[Strip]) -> Iterator[Block]:
        """`before` has the columns of a table that ended the page before."""
        for items in (self.items, self.sideways):
            lines: list[Line] = []
            for item in items:
                if isinstance(item, Line):
                    lines.append(item)
                else:
                    yield from (*find_blocks(lines, before), item)
                    lines, before = [], ()
            yield from find_blocks(lines, before)
            before = ()


def read_page(marks: Marks) -> Page:
    is_picture = _is_picture(marks)
    marks = marks.turned(main_direction(marks.glyphs))
    paper = marks.paper
    items, marks = _upright_items(marks)
    sideways: list[_Item] = []
    for _ in range(3):
        if marks.glyphs:
            found, marks = _upright_items(marks.turned(main_direction(marks.glyphs)))
            sideways += found
    return Page(paper, items, sideways, is_picture)


def _is_picture(marks: Marks) -> bool:
    """A letterhead or a watermark is large too, but has the page's text on top of it."""
    pictures = sorted(set(marks.pictures), key=lambda box: -box.area)[:100]
    if sum(box.area for box in pictures) < _PICTURE_SHARE * marks.paper.area:
        return False
    covered = sum(
        glyph.text != " " and any(box.holds(glyph.x, glyph.y) for box in pictures) for glyph in marks.glyphs
    )
    return covered <= _MOST_GLYPHS_ON_A_PICTURE


def _upright_items(marks: Marks) -> tuple[list[_Item], Marks]:
    """What reads from left to right, and the marks that do not."""
    marks = without_struck_text(marks)
    level, upright = straight_rules(marks.rules)
    glyphs = marks.glyphs
    items: list[_Item] = []
    boxes: list[Box] = []
    for grid in find_grids(level, upright):
        blocks, glyphs = read_grid(grid, glyphs, boxes)
        if blocks:
            items += blocks
            boxes.append(grid.box)
            level = [rule for rule in level if rule not in grid.level]
    blocks, glyphs = read_bands(level, glyphs, marks)
    items += [*blocks, *find_lines(glyph for glyph in glyphs if not glyph.turns)]
    rest = Marks(marks.paper, [glyph for glyph in glyphs if glyph.turns], marks.rules, marks.shades)
    return sorted(items, key=_level), rest


def _level(item: _Item) -> float:
    return item.level if isinstance(item, Line) else item.rows[0][0]


def drop_running_text(pages: list[Page]) -> None:
    """Drop what opens or closes page after page, the same but for the page's number."""
    for end in (0, -1):
        _part_boxes(pages, end)
        margins = [list(_margin(page, end)) for page in pages]
        seen: dict[str, Counter[int]] = defaultdict(Counter)
        for margin in margins:
            for text, distance in set(margin):
                seen[text][distance] += 1
        for page, margin in zip(pages, margins, strict=True):
            for text, distance in margin:
                count = sum(seen[text][distance + shift] for shift in (-1, 0, 1))
                if text != "#" and count < max(2, len(pages) / 3):
                    break
                del page.items[end]


def _part_boxes(pages: list[Page], end: int) -> None:
    """A boxed header or footer that touches a table was read as its rows. Other pages show it alone."""
    boxes = {
        text: len(item.rows)
        for page in pages
        for text, _ in islice(_margin(page, end), 1)
        if isinstance(item := page.items[end], Block)
    }
    for page in pages:
        if not page.items or isinstance(block := page.items[end], Line) or not block.regions:
            continue
        for count in sorted({count for count in boxes.values() if count < len(block.rows)}):
            cut = -count if end else count
            parts = [_part(block, slice(cut)), _part(block, slice(cut, None))]
            if _unnumbered(_texts(parts[end])) in boxes:
                page.items = [*page.items[:-1], *parts] if end else [*parts, *page.items[1:]]
                break


def _part(block: Block, rows: slice) -> Block:
    """Some rows of a table, without the columns that only its other rows need."""
    strips = list(zip(*block.regions[rows], strict=True))
    starts = [index for index, strip in enumerate(strips) if not index or strip != strips[index - 1]]
    # Beside a table that is narrower than the box lies bare paper.
    kept = {
        start: Strip(block.columns[start].left, block.columns[end - 1].right)
        for start, end in pairwise([*starts, len(strips)])
        if max(strips[start]) >= 0 or any(cells[start].text for _, cells in block.rows[rows])
    }
    return Block(
        [(level, [cells[index] for index in kept]) for level, cells in block.rows[rows]],
        list(kept.values()),
        [[regions[index] for index in kept] for regions in block.regions[rows]],
    )


def _texts(item: _Item) -> list[list[str]]:
    if isinstance(item, Line):
        return [[phrase.text for phrase in item.phrases]]
    return [[cell.own for cell in cells if cell.own] for _, cells in item.rows]


def _unnumbered(rows: list[list[str]]) -> str:
    return " ".join(_PAGE_NUMBER.sub("#", " ".join(text.split())) for row in rows for text in row)


def _margin(page: Page, end: int) -> Iterator[tuple[str, int]]:
    """From the paper's edge inward, the text that could be running, and how far in it stands."""
    height = page.paper.bottom - page.paper.top
    for item in reversed(page.items) if end else page.items:
        levels = [item.level] if isinstance(item, Line) else [level for level, _ in item.rows]
        rows = _texts(item)
        distance = page.paper.bottom - levels[0] if end else levels[-1] - page.paper.top
        text = _unnumbered(rows)
        # A heading or a figure that two pages happen to share belongs to the results.
        has_figures = any(sum(map(is_figure, row)) > 1 for row in rows) and (
            len(rows) == 1 or "#" not in text
        )
        if distance > _MARGIN * height or has_figures or BRACKETED_UNIT.search(text):
            return
        if _QUANTITY.search(text) and distance > _MARGIN * height / 3:
            return
        # A number alone is a page's only at the very edge.
        if text == "#" and isinstance(item, Line) and item.text.isdecimal() and item is not page.items[end]:
            return
        yield text, round(distance / 4)
