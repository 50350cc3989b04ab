"""An amendment changes what it names, and a confirmation holds for the values that were checked."""

import pytest

import engine
from engine.authoring.checking import check_folder
from tests.countries import amendment, check_of, country, radio

ISSUE_6 = "ised-rss-102-issue-6"
READING = "RSS-102 Issue 5 §2.5.1, interpolation"


def limit(rules, edition, name, *where, **keys):
    check = check_of(engine.evaluate(radio(*where, **keys), edition, rules=rules), name)
    return (check.limit.value, check.citation.document) if check.limit else None


def test_the_started_amendment_passes_a_strict_check_and_changes_nothing(rfexposure, tmp_path):
    assert rfexposure("rules", "amend", "issue-6", "--name", "issue-7", "--rules", tmp_path).status == 0
    assert rfexposure("rules", "check", tmp_path, "--strict").status == 0
    old, new = (engine.evaluate(radio(), f"ISED:{name}", rules=tmp_path) for name in ("issue-6", "issue-7"))
    assert old.to_dict()["transmitters"] == new.to_dict()["transmitters"]
    assert [note.code for note in old.notes].count("superseded") == 1
    assert new._rules.info.manual_statements == old._rules.info.manual_statements != ()


@pytest.mark.parametrize(
    ("row", "limits"),
    [
        ("{from: 1000, to: 2000, s: 2}", {999: 2.4975, 1000: 2, 2000: 2, 2001: 5.0025, 6001: None}),
        ("{from: 400, to: 6000, s: 3}", {399: 1, 400: 1, 401: 3, 6000: 3}),
        ("{to: 100, s: 0.5}", {9: None, 10: 0.5, 100: 0.5, 101: 1}),
        ("{from: 3000, s: none}", {2999: 7.4975, 3001: None}),
        ("{from: 5000, to: 7000, e: 61, s: 10}", {4000: 10, 5500: 10, 7000: 10, 7001: None}),
        ("{from: 900, to: 900, s: 1}", {899: 2.2475, 900: 1, 901: 2.2525}),
    ],
)
def test_a_row_is_laid_over_its_stretch(tmp_path, row, limits):
    rules = engine.load_rules(
        amendment(country(tmp_path), "utopia", f"amends: {{public: {{cite: change, bands: [{row}]}}}}")
    )
    found = {f: limit(rules, "Utopia:later", "mpe", f"{f} MHz", "10 m") for f in limits}
    assert {f: each and each[0] for f, each in found.items()} == pytest.approx(limits)


def test_only_the_amended_cell_cites_the_amendment(tmp_path):
    body = "amends: {public: {cite: change, bands: [{from: 1000, s: 2}]}}"
    rules = engine.load_rules(amendment(country(tmp_path), "utopia", body))
    assert limit(rules, "Utopia:later", "mpe", "1600 MHz") == (2, "Amending Order")
    assert limit(rules, "Utopia:later", "e-field", "1600 MHz") == (38.8, "Utopian Order 5")
    assert limit(rules, "Utopia", "mpe", "1600 MHz") == (4, "Utopian Order 5")


def test_open_edges_a_grid_cell_a_case_and_a_test(tmp_path):
    body = """\
amends:
  eirp_threshold: {cite: change, bands: [{above: 1000, below: 7000, value: 1.5}]}
  sar_exemption_limit: {cite: change, values: [{at: 2450, cells: {5: 2}}]}
  sar_threshold: {cite: change, cases: [{when: body_part is implant, value: 0.5 mW}]}
  exemption-1mw: {cite: change, test: "max(power, eirp) <= 0.25 mW"}
"""
    rules = engine.load_rules(amendment(tmp_path, ISSUE_6, body))
    beyond = [limit(rules, "ISED:later", "exemption-eirp", f"{f} MHz")[0] for f in (1000, 1001, 6000, 7000)]
    assert beyond == pytest.approx([0.0131 * 1000**0.6834, 1.5, 1.5, 5])
    near = "ISED:later", "exemption-sar", "2450 MHz", "5 mm"
    assert limit(rules, *near)[0] == 2
    assert limit(rules, *near, device={"body_part": "implant"}, power="1 mW", gain="0 dBi")[0] == 0.5
    assert limit(rules, "ISED:later", "exemption-1mw", "10 GHz", "5 mm") == (0.25, "Amending Order")
    steps = check_of(
        engine.evaluate(radio("2450 MHz", "5 mm"), "ISED:later", rules=rules), "exemption-sar"
    ).steps
    assert [step.citation.document for step in steps if step.row] == ["Amending Order"]
    tags = {each.message.rpartition("[")[2] for each in check_folder(tmp_path).warnings}
    assert tags == {
        *(
            f"unpinned {name}]"
            for name in ("eirp_threshold", "sar_exemption_limit", "sar_threshold", "exemption-1mw")
        ),
        "stale-words exemption-1mw]",
    }


@pytest.mark.parametrize(
    ("body", "said"),
    [
        ("publik: {cite: change, bands: [{s: 1}]}", "Did you mean 'public'"),
        ("density_limit: {cite: change, value: 1 W/m^2}", "has no 'value' to amend"),
        ("public: {cite: change, value: 1}", "has no 'value' to amend"),
        ("public: {cite: change, bands: [{from: 100}]}", "changes nothing"),
        ("public: {cite: change, bands: [{from: 100, h: 1}]}", "no edge and no column"),
        ("public: {cite: change, bands: [{from: 5000, to: 7000, s: 1}]}", "needs every column"),
        ("public: {cite: change, bands: [{from: 7000, s: 1}]}", "lies beyond the table"),
        ("public: {cite: change, bands: [{from: 7000, to: 8000, e: 1, s: 1}]}", "there is a gap"),
        (
            "reflection_factor: {cite: change, cases: [{when: reflection is wet, value: 1}]}",
            "no case has this",
        ),
    ],
)
def test_an_amendment_that_cannot_take_effect_is_refused(tmp_path, body, said):
    with pytest.raises(engine.RuleError, match=said):
        engine.load_rules(amendment(country(tmp_path), "utopia", f"amends: {{{body}}}"))


def test_a_table_that_replaces_another_gives_what_that_one_did(tmp_path):
    body = """\
replaces: [public_stimulation]
tables:
  public_stimulation:
    cite: change
    given: {f: frequency in MHz}
    columns: {e: {unit: V/m}, h: {unit: A/m}}
    bands: [{from: 0.003, to: 10, e: 5, h: 5}]
"""
    rules = engine.load_rules(amendment(tmp_path, "eu-1999-519-ec", body))
    assert limit(rules, "EU:later", "instantaneous", "1 MHz", "100 m") == (5, "Amending Order")
    with pytest.raises(engine.RuleError, match="Keep that column"):
        engine.load_rules(amendment(tmp_path, "eu-1999-519-ec", body.replace("h: ", "m: ")))


def test_a_diff_lists_a_sum_that_moves_although_it_does_not_decide(rfexposure, tmp_path, examples):
    amendment(tmp_path, "fcc-1.1307", "amends: {general_mpe: {cite: change, bands: [{from: 1500, s: 0.5}]}}")
    devices = "--devices", examples / "wifi-bluetooth-combo.yaml"
    out = rfexposure("rules", "diff", "FCC", "FCC:later", "--rules", tmp_path, *devices).out
    assert "sum mpe: pass at 20.6 % -> pass at 41.2 %" in out
    assert "1 with only another margin" in " ".join(out.split())


def confirm(rfexposure, folder, citation=READING, *more):
    return rfexposure("rules", "confirm", citation, "--by", 'The "RF" desk: Zürich', "--rules", folder, *more)


def test_a_confirmation_shows_in_results_and_reports(rfexposure, tmp_path, examples):
    folder, device = tmp_path / "own", examples / "portable-ble.yaml"
    assert "unconfirmed" in [note.code for note in engine.evaluate(device, "ISED").notes]
    assert confirm(rfexposure, folder, "issue 5 2.5.1 interpolation", "--on", "2026-03-02").status == 0
    result = engine.evaluate(device, "ISED", rules=folder)
    assert "unconfirmed" not in [note.code for note in result.notes]
    (note,) = (note.to_dict() for note in result.notes if note.code == "confirmed")
    assert (note["citation"]["confirmed_by"], note["citation"]["confirmed_on"]) == (
        'The "RF" desk: Zürich',
        "2026-03-02",
    )
    assert engine.verify(result.to_dict(), rules=folder).reproduces
    assert "confirmations" not in [
        file.id for file in engine.evaluate(device, "FCC", rules=folder).rule_files
    ]
    rfexposure("report", device, "-j", "ISED", "--rules", folder, "--brief", "-o", tmp_path / "r.md")
    assert "2026-03-02" in (tmp_path / "r.md").read_text()
    assert READING not in rfexposure("rules", "list", "--unconfirmed", "--rules", folder).out


def test_a_confirmation_outlasts_new_wording_and_lapses_with_a_new_value(rfexposure, edited_rules, tmp_path):
    def notes():
        result = engine.evaluate(
            radio(device={"body_part": "limb"}, separation="5 mm", eirp="1 mW"), "ISED", rules=folder
        )
        return {note.code: note.message for note in result.notes if note.code in ("confirmed", "rule-files")}

    folder = tmp_path / "rules"
    confirm(rfexposure, folder, "RSS-102 Issue 5 §2.5.1")
    confirm(rfexposure, folder)
    assert "version: 1.0.1" in (folder / "confirmations.yaml").read_text()
    edited_rules("ised/rss-102-shared.yaml", "2.5 * sar_exemption_limit", "sar_exemption_limit * 2.5")
    assert set(notes()) == {"confirmed"}
    edited_rules("ised/rss-102-shared.yaml", "sar_exemption_limit * 2.5", "sar_exemption_limit * 2.6")
    assert any(
        "have changed since" in n.message for n in engine.evaluate(radio(), "ISED", rules=folder).notes
    )


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["RSS-102 Issue 6"], "fits several"),
        (["Nothing at all"], "No rule cites"),
        ([READING, "--on", "May"], "not a date"),
    ],
)
def test_a_confirmation_that_is_unclear_writes_nothing(rfexposure, tmp_path, arguments, said):
    run = confirm(rfexposure, tmp_path / "own", *arguments)
    assert (run.status, said in run.err, list(tmp_path.iterdir())) == (2, True, [])
