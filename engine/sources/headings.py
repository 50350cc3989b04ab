"""The words above a table that no rules divide, each put into its column."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from engine.sources.cells import Cell
from engine.sources.columns import IN_DOUBT, Strip, nearest, touched
from engine.sources.lines import BRACKETED_UNIT, Line, Phrase, cell_of

_Placed = list[tuple[list[Strip], Phrase]]
_KINDS = (r"W ?/|dB.?W? ?/", r"[VA]/m", r"dB[mW]|W", r"dB[id]|num|lin|ratio", r"Hz", r"m ?\W$")


def _kind(unit: str) -> int:
    """One heading stands over `(dBm)` and `(mW)`, but hardly over `(dBm)` and `(MHz)`."""
    return next((index for index, kind in enumerate(_KINDS) if re.search(kind, unit, re.IGNORECASE)), -1)


def _miss(phrase: Phrase, column: Strip) -> float:
    """How far a heading is from being centred on a column, or flush with either side of it."""
    return min(
        abs(phrase.middle - column.middle), abs(phrase.left - column.left), abs(phrase.right - column.right)
    )


@dataclass
class Header:
    """Built from its lowest line upward. It adds a column for each heading over nothing."""

    columns: list[Strip]
    titles: list[Line] = field(default_factory=list)
    """Lines on top that turned out to be no headings."""
    _texts: dict[tuple[Strip, ...], list[str]] = field(default_factory=dict)
    _spans: dict[tuple[Strip, ...], Phrase] = field(default_factory=dict)
    _empty: set[Strip] = field(default_factory=set)
    _doubted: set[Strip] = field(default_factory=set)
    _reach: dict[Strip, Strip] = field(default_factory=dict)
    """Each column with the headings that it has so far."""

    def read(self, lines: Sequence[Line]) -> None:
        self._reach = {column: Strip(column.left, column.right) for column in self.columns}
        every = [phrase for line in lines for phrase in line.phrases]
        headed = {column for phrase in every for column in touched(self.columns, phrase)}
        first = next((index for index, line in enumerate(lines) if line.has_several), 0)
        for index, written in reversed(list(enumerate(lines))):
            if index < first and self._is_title(written):
                self.titles = list(lines[: index + 1])
                return
            line = replace(written, phrases=tuple(self._at_units(written)))
            placed = self._in_order(line) or [
                piece for phrase in line.phrases for piece in self._place(phrase, line, headed)
            ]
            for (columns, _), (following, second) in pairwise(placed):
                if columns == following and second.text[0] not in "([":
                    self._doubted.update(columns)
            for columns, phrase in reversed(placed):
                self._add(columns, phrase, line.letter)

    def rows(self) -> list[list[Cell]]:
        """Headings over several columns, the widest first; then the row of each column's own."""
        tiers: list[dict[Strip, Cell]] = [{}]
        for columns, texts in sorted(self._texts.items(), key=lambda item: len(item[0])):
            taken = [number for number, tier in enumerate(tiers) if any(c in tier for c in columns)]
            number = 0 if len(columns) == 1 else max(taken, default=0) + 1
            tiers += [{}] * (number == len(tiers))
            cell = cell_of(reversed(texts), IN_DOUBT if self._doubted.intersection(columns) else "")
            tiers[number] |= {column: cell._replace(merged=column is not columns[0]) for column in columns}
        return [[tier.get(column, Cell()) for column in self.columns] for tier in reversed(tiers) if tier]

    def leaves_in_doubt(self, column: Strip) -> bool:
        """Whether its heading is unsure, or absent and so perhaps with a neighbour. Names need none."""
        has_any = any(column in columns for columns in self._texts)
        return column in self._doubted or (
            bool(self._texts) and column is not self.columns[0] and not has_any
        )

    def _add(self, columns: list[Strip], phrase: Phrase, letter: float) -> None:
        key = tuple(columns)
        # The upper lines of a heading over several columns may be short enough to seem one column's.
        for spanned, below in self._spans.items():
            if set(key) < set(spanned):
                if min(abs(phrase.middle - below.middle), 4 * abs(phrase.left - below.left)) <= 3 * letter:
                    key = spanned
                else:
                    self._doubted.update(spanned)
        self._texts.setdefault(key, []).append(phrase.text)
        if len(key) == 1:
            self._reach[key[0]].take_in(phrase)
        else:
            self._spans[key] = phrase

    def _at_units(self, line: Line) -> Iterator[Phrase]:
        """A unit ends its heading, though the next may follow after one space."""
        for phrase in line.phrases:
            words, found = phrase.words, self._touched(phrase)
            is_one = len(found) == 1 and abs(phrase.middle - found[0].middle) <= 2 * line.letter
            cuts = [
                index
                for index, (word, following) in enumerate(pairwise(words), 1)
                if BRACKETED_UNIT.search(word.text)
                and (following.text[0].isupper() or BRACKETED_UNIT.match(following.text))
            ]
            for start, end in pairwise([0, *(() if is_one else cuts), len(words)]):
                yield Phrase(words[start:end])

    def _touched(self, phrase: Phrase) -> list[Strip]:
        return [column for column in self.columns if self._reach[column].overlap(phrase) > 0]

    def _in_order(self, line: Line) -> _Placed:
        """A heading for each column, where none stands more over another's than over its own."""
        if len(line.phrases) != len(self.columns):
            return []
        pairs = list(zip(self.columns, line.phrases, strict=True))
        for index, (column, phrase) in enumerate(pairs):
            before, after = self.columns[max(index - 1, 0) : index], self.columns[index + 1 : index + 2]
            if touched(self.columns, phrase) not in ([], [column]):
                return []
            if any(c.left > phrase.left for c in before) or any(c.right < phrase.right for c in after):
                return []
        return [([column], phrase) for column, phrase in pairs]

    def _is_title(self, line: Line) -> bool:
        """Of a phrase that stands alone above the headings."""
        phrase, found = line.phrases[0], self._touched(line.phrases[0])
        if phrase.left < self._reach[self.columns[0]].right:
            return True
        if len(found) == 1 and self._lines_up(phrase, found[0], line.letter):
            return False
        span = self._span(phrase, found, line.letter) or found * (len(found) == 1)
        below = [self._texts.get((column,), [""])[-1] for column in span]
        # Bare units need a heading; whole headings can do without.
        if span and all(BRACKETED_UNIT.fullmatch(text) or text[:1].islower() for text in below):
            return False
        whole = Strip(self._reach[self.columns[0]].left, self._reach[self.columns[-1]].right)
        return not span or abs(phrase.middle - whole.middle) < 0.06 * (whole.right - whole.left)

    def _place(self, phrase: Phrase, line: Line, headed: set[Strip]) -> _Placed:
        found = self._touched(phrase)
        # A column that no heading touches may have drifted from under the end of this phrase.
        stray = [c for c in self.columns[1:] if c not in headed and c.overlap(phrase) > -4 * line.letter]
        if found and stray:
            near = [column for column in self.columns if column in found or column in stray]
            if pieces := self._parted(phrase, near, line.letter):
                headed.update(stray)
                return pieces
        if len(found) == 1 and self._lines_up(phrase, found[0], line.letter):
            return [(found, phrase)]
        pieces = self._parted(phrase, found, line.letter) if len(found) > 1 else []
        span = self._span(phrase, found, line.letter)
        if pieces and (not span or self._are_neighbours(pieces, line.letter)):
            return pieces
        others = [other for other in line.phrases if other is not phrase]
        if span and not any(touched(span, other) for other in others):
            return [(span, phrase)]
        if len(below := touched(self.columns, phrase)) == 1 or len(found) == 1:
            return [(below if len(below) == 1 else found, phrase)]
        if found:
            self._doubted.update(found)
            return [([nearest(found, phrase)], phrase)]
        return [([self._beside(phrase, headed)], phrase)]

    def _beside(self, phrase: Phrase, headed: set[Strip]) -> Strip:
        """For a heading over no cell: the column next to it that has no other, or else one of its own."""
        index = sum(column.left < phrase.left for column in self.columns)
        free = [column for column in self.columns[max(index - 1, 0) : index + 1] if column not in headed]
        # Names often have no heading, and do not reach out for one.
        if free == self.columns[:1] and index == 1:
            free = []
        if free:
            column = nearest(free, phrase)
            self._doubted.update(free if len(free) > 1 else ())
            headed.add(column)
            return column
        column = Strip(phrase.left, phrase.right)
        self.columns.insert(index, column)
        self._empty.add(column)
        self._reach[column] = Strip(phrase.left, phrase.right)
        headed.add(column)
        return column

    def _lines_up(self, phrase: Phrase, column: Strip, letter: float) -> bool:
        return any(
            min(abs(phrase.left - at.left), abs(phrase.right - at.right)) <= letter / 2
            or abs(phrase.middle - at.middle) <= 2 * letter
            for at in (column, self._reach[column])
        )

    def _span(self, phrase: Phrase, found: list[Strip], letter: float) -> list[Strip]:
        """The columns over whose middle a phrase stands, if each has a heading of its own below."""
        before = sum(column.middle < phrase.middle for column in self.columns)
        first, last = (
            (self.columns.index(c) for c in (found[0], found[-1])) if found else (before, before - 1)
        )
        fits = []
        for start in range(max(first - 1, 0), first + 1):
            for end in range(last, min(last + 2, len(self.columns))):
                span = self.columns[start : end + 1]
                if len(span) > 1 and self._are_alike(span):
                    left, right = self._reach[span[0]], self._reach[span[-1]]
                    middles = ((left.left + right.right) / 2, (left.middle + right.middle) / 2)
                    miss = min(abs(phrase.middle - middle) for middle in middles)
                    if span == found and abs(phrase.left - left.left) <= letter / 2:
                        miss = 0
                    pitch = (right.middle - left.middle) / (len(span) - 1)
                    if miss <= pitch * (0.45 if span == found else 0.25):
                        fits.append((span != found, miss, span))
        return min(fits, key=lambda fit: fit[:2])[2] if fits else []

    def _are_alike(self, columns: list[Strip]) -> bool:
        """Whether each has a heading so far, all with one kind of unit or all with none."""
        if any((column,) not in self._texts for column in columns):
            return False
        units = [BRACKETED_UNIT.search("".join(reversed(self._texts[column,]))) for column in columns]
        return len({unit and _kind(unit[0]) for unit in units}) == 1

    def _parted(self, phrase: Phrase, found: list[Strip], letter: float) -> _Placed:
        """Headings that stand one space apart: a piece for each column, cut where the pieces fit best."""
        words = phrase.words
        # Beside an empty column, the figures may have drifted from under their heading.
        before = max(self.columns.index(found[0]) - 1, 0)
        if self._empty.intersection([self.columns[before], *found]) and len(words) >= len(found):
            self._doubted.update(found)
        if len(words) < len(found):
            return []
        cuts = [0]
        for number, (column, following) in enumerate(pairwise(found), 1):
            start, between = words[cuts[-1]].left, (column.right + following.left) / 2
            choices = range(cuts[-1] + 1, len(words) - (len(found) - number) + 1)
            scores = []
            for cut in choices:
                end, rest = words[cut - 1], words[cut]
                if end.right < column.left - 4 * letter or rest.left > following.right + 4 * letter:
                    continue
                intrusion = max(end.right - following.left, 0) + max(column.right - rest.left, 0)
                miss = min(
                    abs((start + end.right) / 2 - column.middle) + abs(rest.left - between) / 4,
                    abs(rest.left - following.left) * 2,
                    abs(end.right - column.right) * 2,
                )
                if following is found[-1]:
                    miss = _miss(Phrase(words[cuts[-1] : cut]), column) + _miss(
                        Phrase(words[cut:]), following
                    )
                if rest.text[0] not in "([" or BRACKETED_UNIT.search(end.text):
                    scores.append(
                        (
                            miss
                            + intrusion
                            + 6 * letter * (rest.text[0].islower() + 2 * rest.text[0].isdigit()),
                            cut,
                        )
                    )
            if not scores:
                return []
            cuts.append(min(scores)[-1])
        spans = pairwise([*cuts, len(words)])
        return [([c], Phrase(words[start:end])) for c, (start, end) in zip(found, spans, strict=True)]

    def _are_neighbours(self, pieces: _Placed, letter: float) -> bool:
        """Whether the pieces of a phrase are headings each, rather than one heading over them all."""
        texts = [piece.text for _, piece in pieces]
        if len(set(texts)) < len(texts) or all(BRACKETED_UNIT.search(text) for text in texts[:-1]):
            return True
        if all(BRACKETED_UNIT.fullmatch(self._texts[tuple(columns)][-1]) for columns, _ in pieces):
            return False
        offsets = [
            (piece.middle - at.middle, piece.left - at.left, piece.right - at.right)
            for (column,), piece in pieces
            for at in [self._reach[column]]
        ]
        return any(
            max(kind) - min(kind) <= 1.5 * letter and max(map(abs, kind)) <= 2 * letter
            for kind in zip(*offsets, strict=True)
        )
