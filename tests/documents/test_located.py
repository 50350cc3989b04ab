"""YAML keeps its text and its positions, and anything but plain data is refused."""

import pytest
import yaml

from engine.documents.located import parse_yaml
from engine.errors import RuleError


@pytest.fixture(params=["C", "Python"])
def parse(request, monkeypatch):
    if request.param == "Python":
        monkeypatch.delattr(yaml, "CBaseLoader", raising=False)
    return lambda text: parse_yaml(text, "f.yaml", RuleError)


def test_every_scalar_keeps_its_source_text(parse):
    data = parse("a: 1.1310\nb: NO\nc: 1e3\nd: 010\ne:\nf: null\ng: 'null'\n1: [802.11]").data
    assert data == {
        "a": "1.1310",
        "b": "NO",
        "c": "1e3",
        "d": "010",
        "e": None,
        "f": None,
        "g": "null",
        "1": ["802.11"],
    }


def test_a_place_underlines_its_value_or_its_key(parse):
    document = parse("top:\n  - {name: Gerät, power: 12 dBm}\n")
    value, key = document.place(("top", 0, "power")), document.key_place(("top", 0, "power"))
    assert (value.line, value.text[value.column - 1 :][: value.width]) == (2, "12 dBm")
    assert key.text[key.column - 1 :][: key.width] == "power"


def test_a_missing_value_is_placed_at_its_nearest_ancestor(parse):
    document = parse("a: 1\ntop:\n  - {name: x}\n")
    assert document.place(("top", 0, "gain", 3)) == document.place(("top", 0))


def test_aliases_and_merges_are_read_with_own_keys_first(parse):
    document = parse("a: &a {x: 1, y: 2}\nb: &b {y: 3, <<: *a}\nc: {<<: [*b, *a]}\nd: *a")
    assert document.data["b"] == document.data["c"] == {"x": "1", "y": "3"}
    assert document.data["d"] == {"x": "1", "y": "2"}
    assert document.place(("b", "x")).line == 1


@pytest.mark.parametrize("text", ["\ufeffa: 1", "---\na: 1\n...\n", "a: 1\n---\n", "a:\xa01"])
def test_harmless_marks_change_nothing(parse, text):
    assert parse(text).data == {"a": "1"}


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(12))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("a: 1\na: 2", "f.yaml:2:1: duplicate key"),
        ("a: !!python/object/apply:os.getcwd []", "tags"),
        ("a: 1\n---\nb: 2", "f.yaml:3:1: a second document"),
        pytest.param("[" * 50_000, "nested too deeply|nesting depth", id="deep"),
        pytest.param(LAUGHS, "aliases multiply", id="laughs"),
        ("a: &a [*a]", "no finished anchor"),
        ("? [a]\n: 1", "a key must be plain text"),
        ("a: {<<: text}", "takes a mapping"),
        ("a:\n\tb: 1", "spaces, not tabs"),
        ("a: [1\nb: 2", "starts on line 1"),
        ("a: 1\nb: \x1b[2J", "f.yaml:2:4: this control character"),
    ],
)
def test_what_is_not_plain_data_is_refused_with_its_cause(parse, text, said):
    with pytest.raises(RuleError, match=said):
        parse(text)
