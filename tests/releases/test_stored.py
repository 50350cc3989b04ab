"""Results, rule folders and letterheads that were stored with earlier releases."""

import gzip
import json
import shutil
from pathlib import Path

import pytest

import engine
from engine.resources import RELEASED_RULES, RULES
from tests.radios import EDITIONS, device

STORED = Path(__file__).parent / "0.1.0"
OLD_RULES = RELEASED_RULES / "0.1.0"
FOLDERS = sorted((STORED / "folders").iterdir())
CORRECTED = {"list-hides-stimulation-sum", "range-across-10-mhz"}
ROUTER = device("25 cm", frequency="2450 MHz", power="20 dBm", gain="3 dBi")
MEASURED_EXCESS = device(
    "25 cm", frequency="2450 MHz", power="1 mW", gain="0 dBi", evaluated={"e_field": "200 V/m"}
)


def records(folder=STORED):
    return [
        json.loads(line) for line in gzip.decompress((folder / "results.jsonl.gz").read_bytes()).splitlines()
    ]


def record(name):
    return next(each for each in records() if each["device"]["name"] == name)


def old_copy(folder, path, *changes):
    text = (OLD_RULES / path).read_text("utf-8")
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    (folder / Path(path).name).write_text(text, "utf-8")
    return folder


def about_files(result):
    return [(note.caution, note.message) for note in result.notes if note.code == "rule-files"]


def test_every_result_reproduces_or_is_explained_by_a_correction():
    for each in records():
        replay = engine.verify(each)
        assert replay.reproduces == (replay.device not in CORRECTED), replay
        assert bool(replay.corrections) == (replay.device in CORRECTED)
        assert ("A correction of the engine" in replay.explanation) == (replay.device in CORRECTED)


def test_a_replay_says_what_todays_rules_give(rfexposure, tmp_path):
    (tmp_path / "saved.json").write_text(json.dumps(record("field-over-limit-ignored")))
    run = rfexposure("verify", tmp_path / "saved.json")
    assert (run.status, "Everything reproduces." in run.out) == (0, True)
    assert "Today's rules give exceeds_limit, not exempt." in run.out


@pytest.mark.parametrize("name", ["Portable BLE", "list-hides-stimulation-sum"])
def test_no_correction_explains_an_altered_figure(name):
    altered = record(name)
    next(check for check in altered["transmitters"][0]["checks"] if check["ratio"])["ratio"] *= 0.5
    replay = engine.verify(altered)
    assert (replay.reproduces, replay.corrections, "altered" in replay.explanation) == (False, (), True)


def test_wording_is_not_compared_and_a_verdict_is():
    reworded = record("Portable BLE")
    reworded["transmitters"][0]["checks"][0]["title"] = "Otherwise put"
    reworded["notes"] = []
    assert engine.verify(reworded).reproduces
    assert not engine.verify(reworded | {"verdict": "compliant"}).reproduces


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
def test_a_folder_loads_passes_its_check_and_gives_what_it_gave(folder, rfexposure):
    assert rfexposure("rules", "check", folder).status == 0
    for each in records(folder):
        replay = engine.verify(each, rules=folder)
        assert (replay.reproduces, replay.current_verdict) == (True, each["verdict"])
        assert not engine.verify(each).reproduces
        result = engine.evaluate(each["device"], each["jurisdiction"], edition=each["edition"], rules=folder)
        assert about_files(result) == []


def test_a_country_written_for_the_first_release_gets_the_corrections():
    rules = engine.load_rules(STORED / "folders" / "ruritania")
    pair = device(
        "5 mm", frequency="2450 MHz", power="1 mW", gain="0 dBi", count=2, evaluated={"sar_10g": "1.5 W/kg"}
    )
    assert engine.evaluate(pair, "Ruritania", rules=rules).verdict == "evaluation_required"
    assert engine.evaluate(MEASURED_EXCESS, "Ruritania", rules=rules).verdict == "exceeds_limit"


def test_a_name_that_was_bundled_later_does_not_collide_with_a_users(tmp_path, rfexposure):
    text = (STORED / "folders" / "ruritania" / "decree-12.yaml").read_text("utf-8")
    text = text.replace("exemption-low-power", "near-field").replace("<= 10 mW", "<= scaled_e")
    text = text.replace("{f: frequency", "{e_bound: frequency").replace("f / 400", "e_bound / 400")
    own = "quantities:\n  scaled_e: {cite: low-power, unit: mW, value: 10 mW * greatest}\n"
    own += "  greatest: {cite: low-power, value: 1}\n"
    (tmp_path / "decree.yaml").write_text(text.replace("quantities:\n", own), "utf-8")
    result = engine.evaluate(MEASURED_EXCESS, "Ruritania", rules=tmp_path)
    assert (result.verdict, result.transmitters[0].check("near-field").limit.value) == ("exceeds_limit", 10)
    ((caution, message),) = about_files(result)
    assert (caution, "e_bound, near-field, scaled_e" in message) == (False, True)
    loop = device("30 cm", frequency="13.56 MHz", eirp="0.5 W")
    assert engine.evaluate(loop, "Ruritania", rules=tmp_path).verdict == "evaluation_required"
    assert engine.evaluate(ROUTER, "FCC", rules=tmp_path).verdict == "exempt"
    assert rfexposure("rules", "check", tmp_path).status == 0


def test_a_whole_copy_gives_what_it_gave_with_a_caution(rfexposure):
    rules = engine.load_rules(OLD_RULES)
    for each in records()[:18]:
        result = engine.evaluate(each["device"], each["jurisdiction"], edition=each["edition"], rules=rules)
        assert (result.verdict, [caution for caution, _ in about_files(result)]) == (each["verdict"], [True])
        assert engine.verify(result.to_dict(), rules=rules).reproduces
    run = rfexposure("rules", "check", OLD_RULES)
    assert (run.status, "outdated" in run.out) == (0, True)


@pytest.mark.parametrize(
    "path", ["common/physics.yaml", "common/evaluation.yaml", "fcc/1.1310.yaml", "ised/rss-102-shared.yaml"]
)
def test_one_older_file_loads_and_is_a_caution_where_it_is_used(path, tmp_path):
    rules = engine.load_rules(old_copy(tmp_path, path))
    for edition in EDITIONS:
        result = engine.evaluate(ROUTER, edition, rules=rules)
        uses = path.startswith(("common", edition.partition(":")[0].lower()))
        assert (result.passes, any(caution for caution, _ in about_files(result))) == (True, uses)


def test_an_edited_copy_is_outdated_whatever_its_version_and_gets_the_other_files_corrections(
    tmp_path, rfexposure
):
    old_copy(
        tmp_path,
        "fcc/1.1307.yaml",
        ("version: 1.0.0", "version: 2.0.0"),
        ("source: secondary", "source: primary"),
    )
    result = engine.evaluate(MEASURED_EXCESS, "FCC", rules=tmp_path)
    assert (result.verdict, [caution for caution, _ in about_files(result)]) == ("exceeds_limit", [True])
    assert rfexposure("rules", "check", tmp_path).status == 0


def test_an_edited_copy_of_todays_file_is_not_outdated(edited_rules):
    folder = edited_rules("fcc/1.1307.yaml", "title: 1 mW exemption", "title: One milliwatt")
    assert about_files(engine.evaluate(ROUTER, "FCC", rules=folder)) == []


def test_older_rules_grant_nothing_on_results_that_they_cannot_scale():
    rules = engine.load_rules(OLD_RULES)
    for at, verdict in (
        ({"separation": "15 mm"}, "evaluation_required"),
        ({"power": "50 mW"}, "evaluation_required"),
        ({"separation": "5 mm", "power": "100 mW"}, "compliant"),
    ):
        radio = device(
            "5 mm", frequency="1900 MHz", power="100 mW", evaluated={"sar_1g": "1.5 W/kg", "at": at}
        )
        assert engine.evaluate(radio, "FCC", rules=rules).verdict == verdict


def test_a_whole_copy_breaks_no_edition_that_came_later(tmp_path, monkeypatch):
    shutil.copytree(RULES, tmp_path / "later")
    (tmp_path / "later" / "next.yaml").write_text(
        "{id: next, version: 1.0.0, title: Next, document: Next, uses: [ised-rss-102-issue-6],\n"
        ' edition: {jurisdiction: ISED, name: next, title: Next, cite: {clause: "1", source: primary}},\n'
        " quantities: {twice: {cite: scaling, value: 2 * result_share}}}\n"
    )
    monkeypatch.setattr("engine.rulebook.sources.RULES", tmp_path / "later")
    result = engine.evaluate(ROUTER, "ISED:next", rules=OLD_RULES)
    ((caution, message),) = about_files(result)
    assert (result.verdict, caution, "older than this edition" in message) == ("exempt", True, True)


def test_a_bundled_file_that_has_changed_has_a_higher_version():
    for release in RELEASED_RULES.glob("[0-9]*"):
        for old in release.rglob("*.yaml"):
            texts = [path.read_text("utf-8") for path in (old, RULES / old.relative_to(release))]
            was, now = (
                [int(n) for n in text.split("\nversion: ")[1].split()[0].split(".")] for text in texts
            )
            assert now > was or texts[0] == texts[1], old


@pytest.mark.parametrize("name", ["amended", "confirmed", "country"])
def test_a_folder_of_the_third_release_keeps_its_verdicts_and_its_confirmations(name, rfexposure):
    folder = STORED.with_name("0.3.0") / "folders" / name
    assert rfexposure("rules", "check", folder, "--strict").status == 0
    for each in records(folder):
        replay = engine.verify(each, rules=folder)
        assert (replay.reproduces, replay.current_verdict) == (True, each["verdict"])
        result = engine.evaluate(each["device"], each["jurisdiction"], edition=each["edition"], rules=folder)
        confirmed = [note["message"] for note in each["notes"] if note["code"] == "confirmed"]
        assert [note.message for note in result.notes if note.code == "confirmed"] == confirmed
        assert about_files(result) == []


def test_a_letterhead_of_the_third_release_is_printed(tmp_path):
    letterhead = STORED.with_name("0.3.0") / "letterhead.yaml"
    engine.report(engine.evaluate(ROUTER, "FCC"), tmp_path / "filing.html", brief=True, letterhead=letterhead)
    text = (tmp_path / "filing.html").read_text("utf-8")
    assert all(word in text for word in ("Example Test Laboratory", "ETL-2026-0412", "Technical manager"))
