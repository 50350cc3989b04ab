"""Choosing an edition."""

import datetime

import pytest

import engine
from tests.radios import device

RADIO = device("1 m", frequency="900 MHz", eirp="1 W")


@pytest.mark.parametrize(
    ("jurisdiction", "keys", "expected"),
    [
        (None, {}, "ISED issue-5"),
        ("ic", {}, "ISED issue-5"),
        ("CANADA", {"edition": "Issue-6"}, "ISED issue-6"),
        ("ISED:issue-6", {}, "ISED issue-6"),
        ("ISED", {"as_of": "2023-12-14"}, "ISED issue-5"),
        ("ISED", {"as_of": datetime.date(2023, 12, 15)}, "ISED issue-6"),
        ("ISED", {"edition": "issue-5", "as_of": datetime.datetime(2024, 12, 14, 23)}, "ISED issue-5"),
        ("fcc", {"edition": 2021}, "FCC 2021"),
        ("FCC", {"as_of": "2021-05-02"}, "FCC kdb-447498-v06"),
        ("FCC", {"as_of": "2021-05-03"}, "FCC 2021"),
    ],
)
def test_an_edition_is_chosen_by_name_by_date_or_by_default(jurisdiction, keys, expected):
    result = engine.evaluate(RADIO, jurisdiction, **keys)
    assert f"{result.jurisdiction} {result.edition}" == expected


@pytest.mark.parametrize(
    ("jurisdiction", "keys", "listed"),
    [
        ("Mars", {}, "AU .*EU .*FCC .*ISED"),
        ("ISED", {"edition": "issue-4"}, "issue-5 .*issue-6"),
        ("ISED", {"as_of": "2010-01-01"}, "issue-5 .from 2015-03-19 to 2024-12-14"),
        ("ISED:issue-5", {"as_of": "2024-12-15"}, "not in force on 2024-12-15"),
        ("ISED:issue-5", {"edition": "issue-6"}, "disagree"),
        ("ISED", {"as_of": "01/02/2024"}, "year-month-day"),
    ],
)
def test_a_wrong_choice_lists_what_there_is(jurisdiction, keys, listed):
    with pytest.raises(engine.InputError, match=listed):
        engine.evaluate(RADIO, jurisdiction, **keys)
