"""A cache entry that has a good checksum but the wrong shape is compiled again."""

import dataclasses
import json
import pickle

import pytest

from engine import load_rules, rulestore
from engine.compiler import build
from engine.rulebook import cache, codec
from engine.rulebook.sources import read_sources

SOURCES = read_sources()


def texts_of(rulebook):
    return [codec.encode(part) for part in (rulebook.jurisdictions, *rulebook.editions())]


@pytest.fixture(scope="module")
def good():
    return texts_of(load_rules())


@pytest.fixture
def compilations(good, tmp_path, monkeypatch):
    """Counts them, and spares their time."""
    calls, rulebook = [], load_rules()
    monkeypatch.setenv("RFEXPOSURE_CACHE", str(tmp_path))
    monkeypatch.setattr(
        build,
        "compile_rules",
        lambda *_, **__: calls.append(1) or (rulebook.jurisdictions, rulebook.editions()),
    )
    return calls


def load_from(texts):
    keys = [cache.key_of("catalogue", SOURCES), *(each.info.cache_key for each in load_rules().editions())]
    for key, body in zip(keys, map(str.encode, texts), strict=False):
        cache._path(key).write_bytes(cache._checksum(key, body) + b"\n" + body)
    return rulestore.rulebook_of.__wrapped__(SOURCES)


def last_changed(name, change):
    """Damage to the last instance of a class in the last edition: `change` takes its fields to a record."""

    def damage(texts):
        found = []
        data = json.loads(texts[-1], object_hook=lambda record: found.append(record) or record)
        record = next(record for record in reversed(found) if name in record)
        record.update(change(record.pop(name)))
        return [*texts[:-1], json.dumps(data, separators=(",", ":"))]

    return damage


DAMAGE = {
    "empty": lambda texts: [""],
    "no JSON": lambda texts: ["{", *texts[1:]],
    "not ASCII": lambda texts: ["é", *texts[1:]],
    "a number": lambda texts: ["1", *texts[1:]],
    "no jurisdictions": lambda texts: ["[]"],
    "nested": lambda texts: ["[" * 100_000, *texts[1:]],
    "an edition first": lambda texts: [texts[1], *texts[1:]],
    "an edition gone": lambda texts: texts[:-1],
    "another edition": lambda texts: [*texts[:-1], texts[-2]],
    "edition null": lambda texts: [*texts[:-1], "null"],
    "edition cut": lambda texts: [*texts[:-1], texts[-1][:-9]],
    "edition in a list": lambda texts: [*texts[:-1], f"[{texts[-1]}]"],
    "unknown class": last_changed("Formula", lambda fields: {"Recipe": fields}),
    "another class": last_changed("Formula", lambda fields: {"Citation": ["a", "b", "c"]}),
    "no class": last_changed("Formula", lambda fields: {}),
    "a field more": last_changed("Formula", lambda fields: {"Formula": [*fields, 1]}),
    "a field less": last_changed("Formula", lambda fields: {"Formula": fields[:-1]}),
    "a field with a default less": last_changed("Program", lambda fields: {"Program": fields[:-1]}),
    "fields reversed": last_changed("Formula", lambda fields: {"Formula": fields[::-1]}),
    "fields as text": last_changed("Citation", lambda fields: {"Citation": "abc"}),
    "a number for a name": last_changed("Name", lambda fields: {"Name": [1]}),
}


@pytest.mark.parametrize("damage", DAMAGE.values(), ids=DAMAGE)
def test_a_misshapen_entry_is_compiled_again(good, compilations, damage):
    assert texts_of(load_from(damage(good))) == good
    assert compilations == [1]


def test_what_the_compiler_makes_fits_the_models_annotations(good, compilations):
    """Or else the cache would never be used."""
    assert texts_of(load_from(good)) == good
    assert compilations == []


def test_an_edition_is_checked_only_when_used_and_also_in_a_worker(good, compilations):
    rulebook = load_from(DAMAGE["a field less"](good))
    first = rulebook.jurisdictions[0]
    rulebook.edition(first.name, first.default_edition)
    assert compilations == []
    assert texts_of(pickle.loads(pickle.dumps(rulebook))) == good


@dataclasses.dataclass(frozen=True)
class Later:
    pairs: tuple[tuple[str, float | None], ...]
    side: str | None
    inner: "Later | None" = None


@pytest.mark.parametrize(
    "fields",
    [
        '[["a"]],"low",null',
        '[["a",true]],"low",null',
        "[],2,null",
        '[],"low",1',
        '[],"low"',
        "0,null,null",
    ],
)
def test_a_class_that_the_model_gains_is_checked_by_its_annotations(monkeypatch, fields):
    monkeypatch.setitem(codec._CLASSES, "Later", Later)
    value = Later((("a", 1), ("b", 0.5), ("c", None)), "low", Later((), None))
    assert codec.decode_as(Later, codec.encode(value)) == value
    with pytest.raises(codec.ShapeError):
        codec.decode_as(Later, f'{{"Later":[{fields}]}}')
