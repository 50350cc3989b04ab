"""The HTML report in a real Chromium: from a verdict to its step, its inputs and its clause."""

import pytest


@pytest.fixture
def page(browser):
    context = browser.new_context(offline=True)
    yield context.new_page()
    context.close()


@pytest.fixture
def report(page, written, examples):
    page.goto(written(examples / "portable-ble.yaml", "FCC").as_uri())
    return page


def reached(page):
    """The text of the row that the last link led to, which must be in sight."""
    row = page.locator(":target")
    assert 0 <= row.bounding_box()["y"] < page.viewport_size["height"]
    return " ".join(row.inner_text().split())


def click(page, name):
    within = page.locator(":target") if "#" in page.url else page
    within.get_by_role("link", name=name, exact=True).first.click()


def tab_and_enter(page, name):
    for _ in range(30):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.innerText") == name:
            with page.expect_navigation():
                page.keyboard.press("Enter")
            return
    pytest.fail(f"the Tab key never reaches '{name}'")


@pytest.mark.parametrize("follow", [click, tab_and_enter])
def test_a_verdict_leads_to_its_step_its_inputs_and_its_clause(report, follow):
    follow(report, "exempt")
    assert "2.23 mW / 2.72 mW: pass" in reached(report)
    follow(report, "Pth")
    assert "3060 × (0.5 / 20)1.905" in reached(report)
    follow(report, "d")
    assert reached(report) == "1 BLE 2480 MHz 3 dBm 2.64 dBi 5 mm"
    report.go_back()
    report.locator(":target").focus()
    follow(report, "47 CFR 1.1307(b)(3)(i)(B)")
    assert "47 CFR 1.1307(b)(3)(i)(B)" in reached(report)
    assert reached(report).endswith("secondary")


def test_each_figure_of_a_result_table_leads_to_the_step_that_gives_it(report):
    row = report.get_by_role("table", name="SAR-based exemption at 5 mm").locator("tbody tr")
    for figure, step in (
        ("3", "1 BLE"),
        ("3.66", "EIRP = PG ="),
        ("3060", "ERP20cm"),
        ("1.90", "x ="),
        ("2.72", "Pth ="),
    ):
        row.get_by_role("link", name=figure, exact=True).click()
        assert reached(report).startswith(step)


def test_the_mathematics_is_typeset(report):
    above, below = (part.bounding_box() for part in report.locator("mfrac").first.locator("> *").all())
    assert above["y"] + above["height"] <= below["y"]


def test_it_fetches_and_runs_nothing_and_fits_a_phone_and_a_printed_page(page, written, radio):
    name = "<img src=x.png onerror=alert(1)>" + "W" * 120
    path = written(radio("20 cm", {"name": name}, name=name, power="10 W"), "FCC", "ISED")
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(path.as_uri())
    assert requests == [path.as_uri()]
    assert page.locator("img, script").count() == 0
    page.set_viewport_size({"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    page.emulate_media(media="print")
    page.set_viewport_size({"width": 658, "height": 900})  # A4 less its margins
    assert page.evaluate("document.documentElement.scrollWidth") == 658
