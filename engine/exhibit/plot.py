"""Draw limits and transmitters on logarithmic axes, as SVG that every format can carry."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html import escape

from engine.exhibit.document import COLOURS, Span, Text, Tone, plain, text
from engine.exhibit.widths import ems
from engine.results.notation import with_symbols

Point = tuple[float, float]
_Box = tuple[float, float, float, float]

WIDTH, HEIGHT = 680, 240
_LEFT, _TOP, _RIGHT, _BOTTOM = 70, 20, WIDTH - 18, HEIGHT - 40
_TYPE = 11.5
MOST_LABELS = 10
_LONGEST_NAME = 24
_DASHES = ("none", "7 3", "2 3", "9 3 2 3")
_LOOKS = {
    "": "{}",
    "letter": '<tspan font-style="italic">{}</tspan>',
    "sub": '<tspan font-size="75%" baseline-shift="sub">{}</tspan>',
    "sup": '<tspan font-size="75%" baseline-shift="super">{}</tspan>',
}
_NEAR = ((7, 0), (-7, 0), (5, -11), (-5, -11), (5, 11), (-5, 11))
_FAR = [(side * dx, dy) for dx in (24, 44, 66) for dy in (-13, 13, -26, 26, -39, 39) for side in (1, -1)]


@dataclass(frozen=True, slots=True)
class Curve:
    pieces: tuple[tuple[Point, ...], ...]
    label: str


@dataclass(frozen=True, slots=True)
class Marker:
    point: Point
    limit: float
    spans: tuple[Point, ...]
    """The frequency ranges that it covers."""
    tone: Tone
    name: str
    number: int


@dataclass(frozen=True, slots=True)
class _Axis:
    low: float
    high: float
    """Powers of ten."""
    start: float
    end: float

    def at(self, value: float) -> float:
        share = (math.log10(value) - self.low) / (self.high - self.low) if value > 0 else 0.0
        return round(self.start + share * (self.end - self.start), 1)

    def ticks(self) -> Iterator[tuple[float, str]]:
        span = self.high - self.low
        for power in range(math.floor(self.low), math.ceil(self.high) + 1):
            for digit in (1, 2, 5) if span <= 3 else (1,) if power % math.ceil(span / 9) == 0 else ():
                if self.low <= power + math.log10(digit) <= self.high:
                    value = digit * 10.0**power
                    yield (
                        self.at(value),
                        f"{value:.{max(-power, 0)}f}" if -6 < power < 7 else with_symbols(f"{digit}e{power}"),
                    )


def plot(curves: Sequence[Curve], markers: Sequence[Marker], across: str, upwards: Text) -> tuple[str, bool]:
    """The drawing, and whether it labels the markers by number. The first markers get the labels.

    Numbers stand in for names because a picture can neither wrap a name nor count on a font for its script.
    """
    points = [*(p for curve in curves for piece in curve.pieces for p in piece), *(m.point for m in markers)]
    x = _axis([point[0] for point in points], 0.04, _LEFT, _RIGHT)
    y = _axis([point[1] for point in points], 0.35, _BOTTOM, _TOP)
    numbered = len(markers) > MOST_LABELS or any(
        len(m.name) > _LONGEST_NAME or max(m.name) > "ſ" for m in markers
    )
    shapes = [f'<rect width="{WIDTH}" height="{HEIGHT}" fill="#FFFFFF"/>', *_frame(x, y, across, upwards)]
    shapes += _curves(curves, x, y)
    for marker in reversed(markers):
        shapes += _marker(marker, x, y, to_its_limit=len(curves) > 1)
    dots = [(x.at(marker.point[0]), y.at(marker.point[1])) for marker in markers]
    taken = [(x.at(f) - 4, y.at(value) - 4, x.at(f) + 4, y.at(value) + 4) for f, value in points]
    taken += [
        (x.at(low), py - 1, x.at(high), py + 1)
        for m, (_, py) in zip(markers, dots, strict=True)
        for low, high in m.spans
    ]
    places: dict[Point, list[Marker]] = {}
    for dot, marker in zip(dots, markers[:MOST_LABELS], strict=False):
        places.setdefault(dot, []).append(marker)
    for place, alike in sorted(places.items(), key=lambda item: item[0][1]):
        words = ", ".join(str(marker.number) if numbered else marker.name for marker in alike)
        shapes += _label(words, alike[0].tone, place, taken)
    size = f'viewBox="0 0 {WIDTH} {HEIGHT}" width="{WIDTH}" height="{HEIGHT}"'
    font = f'font-family="Libertinus Serif, Georgia, serif" font-size="{_TYPE}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size} {font}>{"".join(shapes)}</svg>', numbered


def _axis(values: Sequence[float], margin: float, start: float, end: float) -> _Axis:
    powers = [math.log10(value) for value in values if value > 0] or [0.0]
    margin = max(margin * max((max(powers) - min(powers)) / 3, 1), (0.7 - max(powers) + min(powers)) / 2)
    return _Axis(min(powers) - margin, max(powers) + margin, start, end)


def _text(words: str | Text, x: float, y: float, anchor: str, colour: str = "muted", more: str = "") -> str:
    place = f'x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"'
    spans = [each for each in text(words) if isinstance(each, Span)]
    inner = "".join(_LOOKS[each.look].format(escape(each.text)) for each in spans)
    return f'<text {place} fill="#{COLOURS[colour]}"{more}>{inner}</text>'


def _line(x1: float, y1: float, x2: float, y2: float, colour: str, width: float) -> str:
    return (
        f'<path d="M{x1:.1f} {y1:.1f}L{x2:.1f} {y2:.1f}" stroke="#{COLOURS[colour]}" stroke-width="{width}"/>'
    )


def _frame(x: _Axis, y: _Axis, across: str, upwards: Text) -> Iterator[str]:
    for at, words in x.ticks():
        yield _line(at, _TOP, at, _BOTTOM, "rule", 0.5) + _text(words, at, _BOTTOM + 15, "middle")
    for at, words in y.ticks():
        yield _line(_LEFT, at, _RIGHT, at, "rule", 0.5) + _text(words, _LEFT - 6, at + 4, "end")
    outline = f"M{_LEFT} {_TOP}H{_RIGHT}V{_BOTTOM}H{_LEFT}Z"
    yield f'<path d="{outline}" fill="none" stroke="#{COLOURS["muted"]}" stroke-width="0.7"/>'
    yield _text(across, (_LEFT + _RIGHT) / 2, HEIGHT - 6, "middle")
    size = min(_TYPE, (_BOTTOM + _TOP) / ems(plain(upwards)))
    yield _text(
        upwards, -(_TOP + _BOTTOM) / 2, 12, "middle", more=f' font-size="{size:.1f}" transform="rotate(-90)"'
    )


def _curves(curves: Sequence[Curve], x: _Axis, y: _Axis) -> Iterator[str]:
    """With their legend above the frame. More curves than there are dashes are drawn as one family."""
    if len(curves) > len(_DASHES):
        curves = [Curve(tuple(piece for curve in curves for piece in curve.pieces), "Limits")]
    left = float(_LEFT)
    for curve, dashes in zip(curves, _DASHES, strict=False):
        lines = ["M" + "L".join(f"{x.at(f)} {y.at(value)}" for f, value in piece) for piece in curve.pieces]
        stroke = f'stroke="#{COLOURS["accent"]}" stroke-width="1.6" stroke-dasharray="{dashes}"'
        yield f'<path d="M{left:.1f} 9h24 {" ".join(lines)}" fill="none" {stroke}/>'
        yield _text(curve.label, left + 29, 13, "start", "accent")
        left += 55 + ems(curve.label) * _TYPE


def _marker(marker: Marker, x: _Axis, y: _Axis, to_its_limit: bool) -> Iterator[str]:
    """A dot for a pass and a diamond otherwise, so that colour is not the only sign."""
    px, py = x.at(marker.point[0]), y.at(marker.point[1])
    if to_its_limit:
        yield _line(px, py, px, y.at(marker.limit), marker.tone, 0.6)
    for low, high in marker.spans:
        yield _line(max(x.at(low), _LEFT), py, min(x.at(high), _RIGHT), py, marker.tone, 1.5)
    paint = f'fill="#{COLOURS[marker.tone]}" stroke="#FFFFFF" stroke-width="0.7"'
    if marker.tone == "pass":
        yield f'<circle cx="{px}" cy="{py}" r="3.8" {paint}/>'
    else:
        yield f'<path d="M{px} {py - 5.5:.1f}l5.5 5.5l-5.5 5.5l-5.5 -5.5z" {paint}/>'


def _label(words: str, tone: Tone, dot: Point, taken: list[_Box]) -> Iterator[str]:
    """Beside its dot, or else farther off on a leader, or else not at all."""
    (px, py), width = dot, ems(words) * _TYPE
    for dx, dy in (*_NEAR, *_FAR):
        left = px + dx - (width if dx < 0 else 0)
        box = left, py + dy - 6, left + width, py + dy + 6
        inside = box[0] > _LEFT and box[1] > _TOP and box[2] < _RIGHT and box[3] < _BOTTOM
        if inside and not any(_overlap(box, other) for other in taken):
            taken.append(box)
            if (dx, dy) in _FAR:
                yield _line(px, py, px + dx - math.copysign(2, dx), py + dy, "muted", 0.4)
            yield _text(words, px + dx, py + dy + 4, "end" if dx < 0 else "start", tone)
            return


def _overlap(one: _Box, other: _Box) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]
