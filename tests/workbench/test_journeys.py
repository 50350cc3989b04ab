"""Each job from start to end in a real Chromium, with axe-core on every screen.

With WORKBENCH_PICTURES set to a folder, each of those screens is saved there at two widths.
"""

import base64
import json
import os
import re
import shutil
import threading
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect
from pypdf import PdfReader

import engine
from engine.workbench import device_routes
from tests.countries import country

LAPTOP, TABLET = {"width": 1366, "height": 800}, {"width": 820, "height": 1100}
UNDER_THE_FCC = {name: {"editions": ["FCC:2021"]} for name in ("evaluate", "review")}
MARKUP = '<img src=x onerror="document.title=1">'
expect.set_options(timeout=90_000)


@pytest.fixture
def page(browser, workbench):
    """It must end with no error in its scripts, having asked no other address."""
    context = browser.new_context(viewport=LAPTOP)
    page, faults, own = context.new_page(), [], (workbench.address.partition("?")[0], "data:", "blob:")
    page.on("pageerror", lambda error: faults.append(error))
    page.on("request", lambda request: request.url.startswith(own) or faults.append(request.url))
    page.on("response", lambda response: response.status < 500 or faults.append(response.url))
    page.set_default_timeout(90_000)
    page.add_init_script(f"sessionStorage.rfexposure ??= {json.dumps(json.dumps(UNDER_THE_FCC))}")
    page.goto(workbench.address)
    yield page
    context.close()
    assert faults == []


def looks_right(page, name):
    violations = Axe().run(page).response["violations"]
    assert [
        (v["id"], v["nodes"][0]["html"]) for v in violations if v["impact"] in ("serious", "critical")
    ] == []
    for size in (TABLET, LAPTOP):
        page.set_viewport_size(size)
        assert page.evaluate("document.documentElement.scrollWidth") <= size["width"]
        if pictures := os.environ.get("WORKBENCH_PICTURES"):
            is_whole = not page.locator("dialog").count()
            page.screenshot(path=Path(pictures, f"{name}-{size['width']}.png"), full_page=is_whole)


def press(page, name, role="button"):
    """Every journey goes by keyboard: the control must be one that the Tab key stops at."""
    within = page.locator("dialog") if page.locator("dialog").count() else page
    control = within.get_by_role(role, name=name, exact=True).first
    control.focus()
    assert control.evaluate("each => each.tabIndex") == 0
    page.keyboard.press("Space" if role in ("checkbox", "radio") else "Enter")


def drop(page, name, content):
    expect(page.locator(".intake")).to_be_visible()
    page.evaluate(
        """([name, text]) => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([Uint8Array.from(atob(text), (c) => c.charCodeAt(0))], name));
            const event = new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true});
            document.querySelector("main").dispatchEvent(event);
        }""",
        [name, base64.b64encode(content).decode()],
    )


def example(page, name):
    press(page, "An example")
    page.locator("dialog select").select_option(name)
    press(page, "Open")
    expect(page.locator(".word").first).to_be_visible()


def verdicts(page, *words):
    expect(page.locator(".verdicts")).to_have_attribute("aria-busy", "false")
    expect(page.locator(".verdicts .word b")).to_have_text(list(words))


def downloaded(page, name):
    with page.expect_download() as started:
        press(page, name)
    return started.value.path()


def job(page, name, heading):
    press(page, name, "link")
    expect(page.get_by_role("heading", name=heading).first).to_be_visible()


def test_from_a_dropped_pdf_to_a_downloaded_exhibit(page, examples, tmp_path):
    expect(page.get_by_role("heading", name="Evaluate a device")).to_be_visible()
    looks_right(page, "empty")
    engine.report(engine.evaluate(examples / "portable-ble.yaml", "FCC"), tmp_path / "filed.pdf", brief=True)
    drop(page, "filed.pdf", (tmp_path / "filed.pdf").read_bytes())
    verdicts(page, "exempt")
    page.get_by_label("Conducted power, row 1").fill("8±1 dBm")
    verdicts(page, "evaluation required")
    expect(page.get_by_text("Not for the 1 row with a separation in the grid.")).to_be_visible()
    looks_right(page, "pdf")
    page.get_by_label("Separation, row 1").fill("20 mm")
    verdicts(page, "exempt")
    text = PdfReader(downloaded(page, "Download the exhibit")).pages[0].extract_text()
    assert "Portable BLE" in text
    saved = downloaded(page, "Device file").rename(tmp_path / "device.yaml")
    assert str(engine.load_device(saved).transmitters[0].power) == "9 dBm"


def test_a_pasted_table_has_no_verdict_until_its_questions_are_answered(page):
    press(page, "Paste a table")
    page.get_by_label("The table").fill(
        "Mode\tFrequency (MHz)\tPower\tGain (dBi)\nBLE\t2440\t20\t2\nWiFi\t2437\t18\t3\n"
    )
    press(page, "Read it")
    expect(page.get_by_role("heading", name="before there can be a verdict")).to_be_visible()
    assert page.locator(".word").count() == 0
    looks_right(page, "questions")
    page.reload()
    page.locator(".questions").get_by_role("button", name="dBm").first.click()
    expect(page.locator(".questions > li")).to_have_count(1)
    page.get_by_label("Separation").fill("20 cm")
    press(page, "Use it")
    verdicts(page, "exempt")
    press(page, "cell C2")
    expect(page.locator(".sheet .marked")).to_have_text("20")
    looks_right(page, "origins")


def test_an_error_stands_at_its_cell_and_takes_the_verdict_away(page):
    example(page, "wifi-bluetooth-combo.yaml")
    press(page, "ISED", "checkbox")
    verdicts(page, "exempt", "exempt")
    looks_right(page, "evaluate")
    page.get_by_label("Conducted power, row 2").focus()
    page.keyboard.press("ArrowDown")
    page.keyboard.type("24")
    cell = page.get_by_label("Conducted power, row 3")
    verdicts(page, "No verdict")
    expect(cell).to_have_accessible_description(re.compile("unit is missing"))
    looks_right(page, "error")
    page.reload()
    expect(cell).to_have_value("24")
    cell.fill("36 dBm")
    verdicts(page, "exceeds limit", "exceeds limit")
    press(page, "Remove row 3")
    verdicts(page, "exempt", "exempt")
    press(page, "Undo")
    verdicts(page, "exceeds limit", "exceeds limit")
    looks_right(page, "failing")


def test_radios_are_grouped_and_names_stay_text(page):
    """Each gives 0.6 mW/cm^2 at 20 cm."""
    radios = [
        {"name": name, "frequency": "2450 MHz", "power": "3 W", "gain": "0 dBi"} for name in (MARKUP, "B")
    ]
    drop(
        page, "two.json", json.dumps({"name": MARKUP, "separation": "20 cm", "transmitters": radios}).encode()
    )
    verdicts(page, "exceeds limit")
    press(page, "None", "radio")
    verdicts(page, "exempt")
    press(page, "These groups", "radio")
    verdicts(page, "exceeds limit")
    press(page, "B", "checkbox")
    verdicts(page, "exempt")
    press(page, "exempt")
    expect(page.locator("dialog h3")).to_have_text(MARKUP)
    assert (page.locator("img").count(), page.title()) == (0, "RF exposure workbench")


def test_forty_modes_and_how_near_they_may_be(page):
    modes = [
        {
            "name": f"Mode {n}",
            "radio": f"Radio {n % 4}",
            "frequency": f"{2400 + 80 * n} MHz",
            "power": "20 dBm",
            "gain": "0 dBi",
        }
        for n in range(40)
    ]
    drop(page, "forty.json", json.dumps({"separation": "20 cm", "transmitters": modes}).encode())
    verdicts(page, "exempt")
    looks_right(page, "forty")
    example(page, "portable-ble.yaml")
    expect(page.get_by_label("Name, row 1", exact=True)).to_have_value("BLE")
    press(page, "Greatest power")
    # 2.717 mW of ERP, less the 0.49 dB by which the gain is above a dipole's
    expect(page.get_by_role("table", name="Greatest power")).to_contain_text("2.42 mW")
    press(page, "Draw the map")
    expect(page.get_by_role("img", name="A map of the verdict")).to_be_visible()
    looks_right(page, "map")


def test_a_slow_request_holds_up_nothing(page, monkeypatch):
    released = threading.Event()
    monkeypatch.setattr(device_routes, "verdict_map", lambda *_: released.wait(120) and b"")
    example(page, "portable-ble.yaml")
    press(page, "Draw the map")
    expect(page.get_by_text("Drawing…")).to_be_visible()
    page.get_by_label("Conducted power, row 1").fill("1 W")
    verdicts(page, "evaluation required")
    released.set()


def test_a_figure_leads_to_its_inputs_its_table_and_its_line(page):
    example(page, "portable-ble.yaml")
    press(page, "2.72 mW")
    expect(page.locator(".worked")).to_contain_text("2.717 mW")
    looks_right(page, "step")
    press(page, "3060 mW")
    expect(page.locator("tr[aria-current] mark")).to_have_text("3060")
    looks_right(page, "table")
    page.locator("dialog").get_by_role("button", name="bundled/fcc/1.1307.yaml, line").press("Enter")
    expect(page.locator("dialog .marked")).to_contain_text("3060")
    expect(page.locator("dialog .marked")).to_be_in_viewport()
    looks_right(page, "line")
    press(page, "BLE")
    expect(page.get_by_role("table", name="Checks")).to_contain_text("decides")
    looks_right(page, "checks")
    page.keyboard.press("Escape")
    expect(page.get_by_role("button", name="2.72 mW")).to_be_focused()


def test_a_labs_figures_are_marked_and_a_saved_result_is_replayed(page, examples):
    job(page, "Review", "Review a filed exhibit")
    drop(page, "lab.csv", (examples / "tables" / "combo.csv").read_bytes().replace(b"0.196", b"0.050"))
    wrong = page.locator("tr.wrong")
    expect(wrong).to_have_count(1)
    for words in ("0.050", "0.196", "1.1310", "conducted power was used"):
        expect(wrong).to_contain_text(words)
    assert page.get_by_text("agrees", exact=True).count() > 10
    looks_right(page, "review")
    assert downloaded(page, "Download the review").read_bytes().startswith(b"%PDF")
    saved = engine.evaluate(examples / "portable-ble.yaml", "FCC").to_dict()
    drop(page, "results.json", json.dumps([saved, saved | {"verdict": "compliant"}]).encode())
    expect(page.locator(".badge")).to_have_text(["reproduces", "does not reproduce"])
    looks_right(page, "replay")


def test_from_an_amended_cell_to_a_changed_verdict(page, folder, examples):
    shutil.copy(examples / "portable-ble.yaml", folder)
    example(page, "portable-ble.yaml")
    job(page, "Rules", "FCC")
    looks_right(page, "rules")
    page.get_by_role("button", name="3060: amend").press("Enter")
    filled = {
        "New value": "30000",
        "Amending document": "Order 1",
        "Clause": "2",
        "At this": "2 GHz",
        "The value is": "30000 mW",
    }
    for label, text in filled.items():
        page.locator("dialog").get_by_label(label).fill(text)
    looks_right(page, "amend")
    press(page, "Draft it")
    expect(page.get_by_label("The rule file")).to_be_visible()
    press(page, "See the effects, and save")
    expect(page.locator("dialog")).to_contain_text("exempt -> evaluation required")
    looks_right(page, "effects")
    assert not (folder / "my-rules").exists()
    press(page, "Save")
    expect(page.locator("dialog")).to_have_count(0)
    press(page, "Evaluate under FCC:amended")
    verdicts(page, "exempt", "evaluation required")


def test_a_clause_is_confirmed(page, folder):
    job(page, "Rules", "FCC")
    page.get_by_label("Edition", exact=True).select_option("ISED:issue-6")
    expect(page.locator(".doubted").first).to_be_visible()
    looks_right(page, "unconfirmed")
    before = page.locator(".doubted").count()
    page.locator(".card:has(.doubted)").get_by_role("button", name="Confirm").first.press("Enter")
    page.get_by_label("Checked by").fill("Regulatory desk")
    page.get_by_label("I have compared").check()
    expect(page.locator("dialog")).to_contain_text("It stands for every value")
    press(page, "Record it")
    expect(page.get_by_text("checked by Regulatory desk").first).to_be_visible()
    assert page.locator(".doubted").count() < before
    assert "Regulatory desk" in (folder / "my-rules" / "confirmations.yaml").read_text()


def test_a_country_is_started_and_its_slips_are_underlined(page, folder):
    job(page, "Rules", "FCC")
    press(page, "Start a country")
    page.get_by_label("Its name").fill("Ruritania")
    press(page, "Start it")
    text = page.get_by_label("The rule file")
    starter = text.input_value()
    text.fill(starter.replace("63.2 / f^0.5", "63.2 / ff^0.5"))
    expect(page.locator("u.problem")).to_have_text("ff")
    looks_right(page, "editor")
    page.reload()
    expect(page.locator("u.problem")).to_have_text("ff")
    text.fill(starter)
    press(page, "See the effects, and save")
    expect(page.locator("dialog")).to_contain_text("Ruritania:1 is added")
    (path := folder / "my-rules" / "ruritania.yaml").parent.mkdir()
    path.write_text("# Someone else's\n")
    press(page, "Save")
    expect(page.get_by_role("alert")).to_contain_text("exists already")
    path.unlink()
    press(page, "Save")
    expect(page.get_by_label("Edition", exact=True)).to_have_value("Ruritania:1")
    assert path.read_text(encoding="utf-8") == starter


def test_rules_that_do_not_load_can_be_mended(page, folder):
    (folder / "my-rules").mkdir()
    country(folder / "my-rules", ("<= 10 mW", "<= 10"))
    press(page, "Rules", "link")
    press(page, "Open my-rules/utopia.yaml")
    text = page.get_by_label("The rule file")
    text.fill(text.input_value().replace("<= 10\n", "<= 10 mW\n"))
    press(page, "See the effects, and save")
    press(page, "Save")
    expect(page.get_by_label("Edition", exact=True)).to_contain_text("Utopia:1")


def test_a_blank_key_is_an_error_and_unfinished_work_can_be_kept(page, tmp_path):
    row = "{name: A, frequency: 2450 MHz, power: 8±1 dBm, gain: 0 dBi, cable_loss: }"
    drop(page, "blank.yaml", f"separation: 20 cm\nidentifiers: [x]\ntransmitters: [{row}]\n".encode())
    verdicts(page, "No verdict")
    assert "8±1 dBm" in downloaded(page, "Device file").read_text(encoding="utf-8")
    press(page, "Remove identifiers")
    verdicts(page, "No verdict")
    press(page, "Remove cable_loss")
    verdicts(page, "exempt")
    page.get_by_text("Identifiers, notes and more").press("Enter")
    page.get_by_label("Identifiers", exact=True).fill("FCC ID: ABC:1")
    saved = downloaded(page, "Device file").rename(tmp_path / "device.yaml")
    assert engine.load_device(saved).identifiers == (("FCC ID", "ABC:1"),)


def test_the_groups_follow_a_row_that_is_renamed_removed_or_added(page):
    radios = [{"name": name, "frequency": "2450 MHz", "eirp": "3 W"} for name in "AB"]
    device = {"separation": "20 cm", "transmitters": radios, "simultaneous": [["A", "B"]]}
    drop(page, "two.json", json.dumps(device).encode())
    for label, text in (("Name, row 2", "BLE"), ("Radio, row 2", "Bluetooth"), ("Radio, row 2", "")):
        page.get_by_label(label).fill(text)
        page.keyboard.press("Tab")
        verdicts(page, "exceeds limit")
    press(page, "Remove row 1")
    verdicts(page, "exempt")
    press(page, "Add a transmitter")
    page.get_by_label("Frequency, row 2").fill("2450 MHz")
    page.get_by_label("EIRP, row 2").fill("3 W")
    verdicts(page, "exceeds limit")
