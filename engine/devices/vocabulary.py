"""The words in labs' names for transmitters, from vocabulary.yaml."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from engine.devices.frequencies import read_frequencies
from engine.devices.model import FrequencyRange


class Technology(NamedTuple):
    name: str
    family: str
    words: re.Pattern[str]


class Vocabulary(NamedTuple):
    """Its patterns are for text that `spaced` has prepared."""

    technologies: tuple[Technology, ...]
    settings: re.Pattern[str]
    hardware: re.Pattern[str]
    fillers: re.Pattern[str]
    joiners: re.Pattern[str]
    tuned_anywhere: frozenset[str]
    tuning_sets: tuple[FrequencyRange, ...]
    tuning_spread: float
    tuned_apart: tuple[FrequencyRange, ...]
    concurrent: frozenset[str]
    channel_number: re.Pattern[str]
    telltales: dict[int, str]
    """The family that a frequency in hertz points to."""

    def technologies_in(self, words: str) -> list[Technology]:
        return [technology for technology in self.technologies if technology.words.search(words)]


def read_data(name: str, beside: str = __file__) -> Any:
    """A YAML file beside a module, with every scalar as text."""
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    return yaml.load(Path(beside).with_name(name).read_text(encoding="utf-8"), loader)


def spaced(text: str) -> str:
    """In lower case, with one space between words, numbers and the signs that join them."""
    plain = re.sub(r"(?<=\d),(?=\d ?g)", ".", unicodedata.normalize("NFKC", text).casefold())
    return " ".join(re.findall(r"\d+(?:\.\d+)*|[a-z]+|[^\W\d_a-z]+|[+&/]", plain))


def whole_words(patterns: Iterable[str]) -> re.Pattern[str]:
    return re.compile(rf"(?<![^ ])(?:{'|'.join(patterns) or '(?!)'})(?![^ ])")


def without(words: str, found: Iterable[re.Match[str]]) -> str:
    """The words that none of the matches covers. Matches may overlap."""
    letters = list(words)
    for match in found:
        letters[match.start() : match.end()] = " " * len(match[0])
    return " ".join("".join(letters).split())


@cache
def vocabulary() -> Vocabulary:
    data = read_data("vocabulary.yaml")
    return Vocabulary(
        technologies=tuple(
            Technology(name, entry["family"], whole_words(entry["words"]))
            for name, entry in data["technologies"].items()
        ),
        settings=whole_words(pattern for kind in data["settings"].values() for pattern in kind),
        hardware=whole_words(data["hardware"]),
        fillers=whole_words(data["fillers"]),
        joiners=whole_words(data["joiners"]),
        tuned_anywhere=frozenset(data["tuning"]["any frequency"]),
        tuning_sets=read_frequencies("; ".join(data["tuning"]["sets"])),
        tuning_spread=float(data["tuning"]["spread"]),
        tuned_apart=read_frequencies("; ".join(data["tuning"]["apart"])),
        concurrent=frozenset(data["concurrent"]),
        channel_number=whole_words([data["channel number"]]),
        telltales={
            round(read_frequencies(text)[0].low.si): family
            for family, texts in data["telltales"].items()
            for text in texts
        },
    )
