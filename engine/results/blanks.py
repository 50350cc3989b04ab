"""Stand-ins for a run's numbers, with which a trail is laid out once for all the runs of its shape.

Code that builds or prints a trail works on numbers and on blanks alike. A blank notes what is done to it.
Whatever is decided on it becomes a guard, so a plan serves only runs that would take the same way.
What a blank cannot follow, such as `float` or an f-string, raises `TypeError`: use `later` or `concat`.
"""

import operator
from collections.abc import Callable, Sequence
from typing import Any, NoReturn, TypeVar, cast

_T = TypeVar("_T")


class Recording:
    """What was done to the blanks of one run."""

    def __init__(self) -> None:
        self.guards: dict[int, tuple[Blank, object]] = {}
        """In the order in which they were decided."""
        self._made: dict[tuple[object, ...], Blank] = {}

    def blank(self, function: Callable[..., Any], *operands: Any) -> "Blank":
        key = (
            function,
            *((type(each), each) if type(each) in (str, int, float) else id(each) for each in operands),
        )
        if key not in self._made:
            values = [each.value if type(each) is Blank else each for each in operands]
            self._made[key] = Blank(self, function(*values), function, operands)
        return self._made[key]


def _follows(function: Callable[..., Any], reflected: bool = False) -> Callable[..., Any]:
    return lambda *operands: later(function, *(operands[::-1] if reflected else operands))


def _decides(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda *operands: decided(later(function, *operands))


class Blank:
    """A `function` of `operands`, and the `value` that it has in the run at hand.

    An input has no function.
    """

    __slots__ = ("function", "operands", "recording", "value")

    def __init__(
        self,
        recording: Recording,
        value: Any,
        function: Callable[..., Any] | None = None,
        operands: Sequence[Any] = (),
    ) -> None:
        self.recording, self.value, self.function, self.operands = recording, value, function, operands

    __mul__, __rmul__ = _follows(operator.mul), _follows(operator.mul, reflected=True)
    __neg__, __getitem__ = _follows(operator.neg), _follows(operator.getitem)
    __lt__, __le__, __gt__, __ge__ = map(_decides, (operator.lt, operator.le, operator.gt, operator.ge))
    __eq__, __ne__, __bool__ = _decides(operator.eq), _decides(operator.ne), _decides(bool)

    def __hash__(self) -> int:
        """The same for all, so that sets and dicts must compare them."""
        return 0

    def __repr__(self) -> NoReturn:
        raise TypeError("a blank is not known until its plan is filled in")

    __iter__ = __repr__


def later(function: Callable[..., _T], *operands: Any) -> _T:
    """The function's answer or, if an operand is a blank, a blank that stands for it. It must be pure."""
    for each in operands:
        if type(each) is Blank:
            return cast(_T, each.recording.blank(function, *operands))
    return function(*operands)


def decided(value: _T) -> _T:
    """What a blank is in this run. The plan will serve only runs in which it is the same."""
    if not isinstance(value, Blank):
        return value
    value.recording.guards.setdefault(id(value), (value, value.value))
    return cast(_T, value.value)


def strung(*texts: str) -> str:
    return "".join(texts)


def concat(*texts: str) -> str:
    """Texts end to end, of which some may be blanks."""
    if Blank not in map(type, texts):
        return "".join(texts)
    parts: list[Any] = []
    for text in cast(Sequence[Any], texts):
        for part in text.operands if type(text) is Blank and text.function is strung else (text,):
            if parts and type(part) is str and type(parts[-1]) is str:
                parts[-1] += part
            else:
                parts.append(part)
    return later(strung, *parts)


def listed(texts: Sequence[str], between: str) -> str:
    return concat(*[part for text in texts for part in (between, text)][1:])
