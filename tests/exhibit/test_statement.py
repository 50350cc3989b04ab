"""The conclusion's cautions and margin, and when the user manual may say that the limits are met."""

import pytest


@pytest.mark.parametrize(
    ("separation", "keys", "reason"),
    [
        (
            "5 mm",
            {"frequency": "60 GHz", "power": "1 mW", "gain": "20 dBi"},
            "An excess over a limit is predicted",
        ),
        ("5 mm", {"frequency": "140 GHz"}, "The rule file has no limit at 140000 MHz"),
        # Pth is 3060 mW up to 40 cm, and from there the ERP may be 3072 mW.
        ("30 cm", {"power": "3 W", "gain": "0 dBi", "device": {"category": "portable"}}, None),
        ("5 mm", {"power": "10 W", "evaluated": {"sar_1g": "1 W/kg"}}, "not at every greater distance"),
    ],
)
def test_the_statement_is_withheld_where_it_would_be_untrue(words, radio, separation, keys, reason):
    text = words(radio(separation, **keys), "FCC")
    assert ("with at least" in text, "is withheld" in text) == (reason is None, reason is not None)
    assert (reason or "") in text


def test_a_caution_stands_directly_under_the_verdict(words, radio, suffix):
    text = words(radio("5 mm", evaluated={"sar_1g": "0 W/kg"}), "FCC", suffix=suffix)
    assert text.index("is exempt") < text.index("An evaluated result is zero") < text.index("Verdicts under")


def test_the_margin_is_that_of_the_worst_check_that_the_route_needs(words, radio):
    fields = {"e_field": "0.5 V/m", "h_field": "0.072 A/m"}
    text = words(radio("30 cm", frequency="13.56 MHz", power="1 W", evaluated=fields), "EU")
    assert "The least margin is 0.11 dB, for Radio: 0.072 A/m against a limit of 0.073 A/m" in text
