"""Each row of each limit table, typed here from its regulation, holds on both sides of its edges."""

import itertools
import math

import pytest

from tests.radios import check

# By edition, exposure and check: the edges in MHz, with the formula of each row between its two.
TABLES = {
    "FCC general mpe": [0.3, 100, 1.34, lambda f: 180 / f**2, 30, 0.2, 300, lambda f: f / 1500, 1500, 1, 1e5],
    "FCC general e-field": [0.3, 614, 1.34, lambda f: 824 / f, 30, 27.5, 300],
    "FCC general h-field": [0.3, 1.63, 1.34, lambda f: 2.19 / f, 30, 0.073, 300],
    "FCC occupational mpe": [0.3, 100, 3, lambda f: 900 / f**2, 30, 1, 300, lambda f: f / 300, 1500, 5, 1e5],
    "FCC occupational e-field": [0.3, 614, 3, lambda f: 1842 / f, 30, 61.4, 300],
    "FCC occupational h-field": [0.3, 1.63, 3, lambda f: 4.89 / f, 30, 0.163, 300],
    "FCC general exemption-erp": [
        0.3, 1920e6, 1.34, lambda f: 3450e6 / f**2, 30, 3.83e6, 300, lambda f: 0.0128e6 * f, 1500, 19.2e6,
        1e5,
    ],
    "ISED general mpe": [
        10, 2, 20, lambda f: 8.944 / f**0.5, 48, 1.291, 300, lambda f: 0.02619 * f**0.6834, 6000, 10, 15e3,
        10, 15e4, lambda f: 6.67e-5 * f, 3e5,
    ],
    "ISED general e-field": [
        0.003, 83, 1.1, lambda f: 87 / f**0.5, 10, 27.46, 20, lambda f: 58.07 / f**0.25, 48, 22.06, 300,
        lambda f: 3.142 * f**0.3417, 6000, 61.4, 15e3, 61.4, 15e4, lambda f: 0.158 * f**0.5, 3e5,
    ],
    "ISED general h-field": [
        0.003, 90, 0.1, lambda f: 0.73 / f, 10, 0.0728, 20, lambda f: 0.154 / f**0.25, 48, 0.05852, 300,
        lambda f: 0.008335 * f**0.3417, 6000, 0.163, 15e3, 0.163, 15e4, lambda f: 4.21e-4 * f**0.5, 3e5,
    ],
    "ISED occupational mpe": [
        10, 10, 20, lambda f: 44.72 / f**0.5, 48, 6.455, 100, lambda f: 0.6455 * f**0.5, 6000, 50, 15e3, 50,
        15e4, lambda f: 3.33e-4 * f, 3e5,
    ],
    "ISED occupational e-field": [
        0.003, 170, 1.29, lambda f: 193 / f**0.5, 10, 61.4, 20, lambda f: 129.8 / f**0.25, 48, 49.33, 100,
        lambda f: 15.6 * f**0.25, 6000, 137, 15e3, 137, 15e4, lambda f: 0.354 * f**0.5, 3e5,
    ],
    "ISED occupational h-field": [
        0.003, 180, 0.1, lambda f: 1.6 / f, 10, 0.163, 20, lambda f: 0.3444 / f**0.25, 48, 0.1309, 100,
        lambda f: 0.04138 * f**0.25, 6000, 0.364, 15e3, 0.364, 15e4, lambda f: 9.4e-4 * f**0.5, 3e5,
    ],
    "EU general mpe": [10, 2, 400, lambda f: f / 200, 2000, 10, 3e5],
    "EU general e-field": [
        0.003, 87, 0.15, 87, 1, lambda f: 87 / f**0.5, 10, 28, 400, lambda f: 1.375 * f**0.5, 2000, 61, 3e5,
    ],
    "EU general h-field": [
        0.003, 5, 0.15, lambda f: 0.73 / f, 1, lambda f: 0.73 / f, 10, 0.073, 400,
        lambda f: 0.0037 * f**0.5, 2000, 0.16, 3e5,
    ],
    "EU occupational mpe": [10, 10, 400, lambda f: f / 40, 2000, 50, 3e5],
    "EU occupational e-field": [
        0.00082, 610, 1, lambda f: 610 / f, 10, 61, 400, lambda f: 3 * f**0.5, 2000, 137, 3e5,
    ],
    "EU occupational h-field": [
        0.00082, 24.4, 0.065, lambda f: min(1.6 / f, 24.4), 10, 0.16, 400, lambda f: 0.008 * f**0.5, 2000,
        0.36, 3e5,
    ],
}  # fmt: skip
TABLES |= {name.replace("ISED", "ISED:issue-6"): rows for name, rows in TABLES.items() if "ISED" in name}
NEAR = 1e-7


def limit(name, megahertz):
    """At 1 km, which is beyond λ/2π wherever that matters; so R^2 is 1e6."""
    edition, exposure, which = name.split()
    radio = {"frequency": f"{megahertz:.15f} MHz", "power": "1 W", "gain": "0 dBi"}
    found = check(edition, which, "1 km", exposure=exposure, **radio)
    return found.limit and found.limit.value


def value(row, megahertz):
    return row(megahertz) if callable(row) else row


@pytest.mark.parametrize("name", TABLES)
def test_a_row_holds_up_to_its_edges_and_the_stricter_row_has_a_shared_edge(name):
    edges, rows = TABLES[name][::2], TABLES[name][1::2]
    for (low, high), row in zip(itertools.pairwise(edges), rows, strict=True):
        for megahertz in (low * (1 + NEAR), math.sqrt(low * high), high * (1 - NEAR)):
            assert limit(name, megahertz) == pytest.approx(value(row, megahertz), rel=1e-10), megahertz
    for index, edge in enumerate(edges):
        strictest = min(value(row, edge) for row in rows[max(index - 1, 0) : index + 1])
        assert limit(name, edge) == pytest.approx(strictest, rel=1e-10), edge
    assert limit(name, edges[0] * (1 - NEAR)) is None
    assert limit(name, edges[-1] * (1 + NEAR)) is None


@pytest.mark.parametrize(
    ("name", "edge", "below", "at", "above"),
    [
        ("ISED general exemption-eirp", 20, 1, 4.49 / 20**0.5, 4.49 / 20**0.5),
        ("ISED general exemption-eirp", 48, 4.49 / 48**0.5, 0.6, 0.6),
        ("ISED general exemption-eirp", 300, 0.6, 0.0131 * 300**0.6834, 0.0131 * 300**0.6834),
        ("ISED general exemption-eirp", 6000, 0.0131 * 6000**0.6834, 5, 5),
        ("EU general exemption-low-power", 10, None, 20, 20),
        ("EU occupational exemption-low-power", 3e5, 100, 100, None),
        ("AU general exemption-low-power", 0.1, None, 20, 20),
        ("AU general exemption-low-power", 6000, 20, 20, 8),
        ("AU occupational exemption-low-power", 3e4, 40, 40, 20),
        ("AU general exemption-low-power", 3e5, 4, 4, None),
        ("AU general mpe", 30, None, None, 2),
        ("AU general mpe", 400, 2, 2, 2),
        ("AU occupational mpe", 2000, 50, 50, 50),
        ("AU general mpe", 3e5, 10, 10, None),
        ("AU general e-field", 0.1, None, 83, 83),
        ("AU general e-field", 30, 300 / 30**0.7, 300 / 30**0.7, 27.7),
        ("AU general e-field", 400, 27.7, 27.7, 27.5),
        ("AU general h-field", 2000, 0.0037 * 2000**0.5, 0.0037 * 2000**0.5, None),
        ("AU occupational e-field", 30, 660 / 30**0.7, 660 / 30**0.7, 61),
        ("AU occupational h-field", 30, 4.9 / 30, 4.9 / 30, 0.16),
    ],
)
def test_an_edge_that_the_text_assigns_belongs_to_its_row(name, edge, below, at, above):
    found = [limit(name, edge * (1 + side * NEAR)) for side in (-1, 0, 1)]
    assert found == [row and pytest.approx(row, rel=1e-6) for row in (below, at, above)]


def pth(gigahertz, centimetres):
    erp = 2040 * gigahertz if gigahertz < 1.5 else 3060
    return erp * (min(centimetres, 20) / 20) ** -math.log10(60 / (erp * math.sqrt(gigahertz)))


@pytest.mark.parametrize("gigahertz", [0.2999999, 0.3, 0.835, 1.4999999, 1.5, 2.45, 6, 6.000001])
@pytest.mark.parametrize("centimetres", [0.5, 1, 19.99999, 20, 20.00001, 40, 40.00001])
def test_the_sar_based_threshold_holds_inside_its_range_only(gigahertz, centimetres):
    found = check("FCC", "exemption-sar", f"{centimetres} cm", frequency=f"{gigahertz} GHz", eirp="1 mW")
    if 0.3 <= gigahertz <= 6 and centimetres <= 40:
        assert found.limit.value == pytest.approx(pth(gigahertz, centimetres), rel=1e-10)
    else:
        assert found.outcome == "not_applicable"


@pytest.mark.parametrize(
    ("edition", "sums"),
    [
        ("ISED", [2080, 1324, 735, 1353, 1031, 1006, 505]),
        ("ISED:issue-6", [2075, 1492, 1143, 1128, 955, 674, 473]),
    ],
)
def test_the_rows_of_the_sar_exemption_table_add_up(edition, sums):
    for megahertz, total in zip([300, 450, 835, 1900, 2450, 3500, 5800], sums, strict=True):
        cells = [sar_limit(edition, megahertz, millimetres) for millimetres in range(5, 55, 5)]
        assert sum(cells) == pytest.approx(total, rel=1e-12)


def sar_limit(edition, megahertz, millimetres, **keys):
    found = check(
        edition,
        "exemption-sar",
        f"{millimetres} mm",
        frequency=f"{megahertz} MHz",
        eirp="1 mW",
        gain="0 dBi",
        **keys,
    )
    return found.limit and found.limit.value


@pytest.mark.parametrize(
    ("megahertz", "millimetres", "issue_5", "issue_6"),
    [
        (13.56, 0, 71, 45),
        (375, 5, 61.5, 38.5),
        (2450, 9.99999, 4, 3 + 4 * 4.99999 / 5),
        (2450, 10.00001, 7, 7 + 9 * 0.00001 / 5),
        (2405, 6.69, 7 - 3 * 505 / 550, (6 - 3 * 505 / 550) + 4 * 1.69 / 5),
        (2450, 199.999, 309, 245),
        (6000, 50, 106, 128),
        (6000.001, 50, None, None),
    ],
)
def test_the_sar_exemption_table_is_read_between_and_beyond_its_cells(
    megahertz, millimetres, issue_5, issue_6
):
    found = [sar_limit(edition, megahertz, millimetres) for edition in ("ISED", "ISED:issue-6")]
    assert found == [cell and pytest.approx(cell, rel=1e-10) for cell in (issue_5, issue_6)]


@pytest.mark.parametrize(
    ("keys", "milliwatts"),
    [
        ({"exposure": "occupational"}, 35),
        ({"body_part": "limb"}, 17.5),
        ({"exposure": "occupational", "body_part": "limb"}, 35),
        ({"exposure": "occupational", "body_part": "implant"}, 1),
    ],
)
def test_the_sar_exemption_limit_follows_the_use(keys, milliwatts):
    assert sar_limit("ISED", 2450, 10, **keys) == pytest.approx(milliwatts)
