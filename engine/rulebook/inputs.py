"""The names through which rule files see a device."""

import dataclasses
from collections.abc import Iterable

from engine.devices.keys import DEVICE, EVALUATED, SETUP, TRANSMITTER, Key

UNDECLARED = "undeclared"
"""The word of a choice that is left out and has no default."""

_PHRASES = {
    UNDECLARED: "not declared",
    "general": "general population",
    "head_body": "head and body",
    "ground": "from the ground",
}


def phrase(word: str) -> str:
    """A choice's word, as prose."""
    return _PHRASES.get(word, word.replace("_", " "))


def by_name(keys: Iterable[Key]) -> dict[str, Key]:
    """As formulas see them: a choice always has a word, and its value is that word's position."""
    return {
        key.name: dataclasses.replace(key, words=(*key.words, UNDECLARED), default=UNDECLARED)
        if key.words and key.default is None
        else key
        for key in keys
    }


_WORKED_OUT = (
    Key("", "chains", "number of antenna gains", ""),
    Key("", "band.kind", "kind of band", "", words=("cellular", "wifi", "hopping", "other")),
    Key("", "band.number", "number of the band", ""),
    Key("", "frequency.use", "use of the frequency", "", words=("own", "shared"), default="own"),
)

INPUTS = by_name(
    (TRANSMITTER[0], TRANSMITTER[-1], *TRANSMITTER[1:-1], *_WORKED_OUT, *EVALUATED, *SETUP, *DEVICE)
)
"""Those of every edition, in the order of a program's first slots. Those that its files declare follow."""

LIST_INPUT = "gains"
"""The one input with several values, which formulas reach through `total` and `largest`."""

PAIR_DISTANCE = "pair.distance"
"""What the test of a sum over pairs sees besides."""

SUM_INPUTS = ("sum_of_terms", "largest_term")
"""What a sum's test sees of its members."""
