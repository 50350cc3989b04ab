"""Walk down a scale on which a verdict may change many times. Plain bisection would miss a narrow gap."""

import math
from collections.abc import Callable, Iterator

_MARKS_A_DECADE = 3
_DECADES_ABOVE_ZERO = 12
_RESOLUTION = 1e-11


def scale(low: float, high: float) -> list[float]:
    """Evenly spaced in proportion, from `high` down to `low`, which may be 0."""
    floor = low or high / 10**_DECADES_ABOVE_ZERO
    count = max(math.ceil(math.log10(high / floor) * _MARKS_A_DECADE), 1)
    return [high * (floor / high) ** (step / count) for step in range(count)] + sorted(
        {floor, low}, reverse=True
    )


def _middle(upper: float, lower: float) -> float | None:
    """`None` once the two are as good as equal, or nothing worth finding lies between them."""
    return math.sqrt(upper * lower) if lower > 0 and upper > lower * (1 + _RESOLUTION) else None


def switches(state: Callable[[float], object], upper: float, lower: float) -> Iterator[float]:
    """The values just above and just below each change of `state`."""
    pending = [(upper, state(upper), lower, state(lower))]
    while pending:
        upper, above, lower, below = pending.pop()
        if above == below:
            continue
        middle = _middle(upper, lower)
        if middle is None:
            yield from (upper, lower)
        else:
            between = state(middle)
            pending += [(upper, above, middle, between), (middle, between, lower, below)]


def first_change(passes: Callable[[float], bool], samples: Iterator[float]) -> tuple[float, float] | None:
    """The values just above and just below the highest change. Between two samples there is at most one."""
    upper = next(samples)
    at_top = passes(upper)
    for lower in samples:
        if passes(lower) != at_top:
            above, below = switches(passes, upper, lower)
            return above, below
        upper = lower
    return None
