"""Time a keystroke in the workbench, up to its painted verdicts, beside the library's share of that."""

import json
import shutil
import statistics
import subprocess
import sys
import tempfile
import time

from playwright.sync_api import sync_playwright

import engine

BOUND_MS, KEYSTROKES = 200, 40
EDITIONS = ["AU:rps-s-1", "EU:1999-519-ec", "FCC:2021", "ISED:issue-5"]
MODES = [
    {"name": f"Mode {n}", "radio": f"Radio {n % 3}", "frequency": f"{900 + 500 * n}-{980 + 500 * n} MHz"}
    for n in range(10)
]
DEVICE = {
    "separation": "20 cm",
    "transmitters": [each | {"power": "20 dBm", "gain": "2 dBi"} for each in MODES],
}
KEYSTROKE = """async (text) => {
    const cell = document.querySelector('[aria-label="Conducted power, row 1"]');
    const started = performance.now();
    cell.value = text;
    cell.dispatchEvent(new Event("input"));
    do await new Promise(requestAnimationFrame);
    while (document.querySelector(".verdicts").ariaBusy === "true");
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now() - started;
}"""


def in_the_library():
    started = time.perf_counter()
    margins = [engine.evaluate(DEVICE, edition).margin for edition in EDITIONS]
    assert all(margins)
    return 1000 * (time.perf_counter() - started)


def in_the_page(address):
    work = json.dumps({"evaluate": {"device": DEVICE, "editions": EDITIONS}})
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.add_init_script(f"sessionStorage.rfexposure = {json.dumps(work)}")
        page.goto(address)
        page.locator(".verdict.pass").nth(len(EDITIONS) - 1).wait_for(timeout=120_000)
        return [page.evaluate(KEYSTROKE, f"{10 + n / 10} dBm") for n in range(KEYSTROKES)]


def main():
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "engine", "serve", folder, "--no-browser"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                times = in_the_page(server.stdout.readline().strip())
            finally:
                server.terminate()
    took, peer = statistics.median(times), statistics.median(in_the_library() for _ in range(KEYSTROKES))
    print(
        f"A keystroke: {took:.0f} ms, at worst {max(times):.0f}; "
        f"{took / peer:.1f} x the library's {peer:.0f} ms"
    )
    return int(took > BOUND_MS)


if __name__ == "__main__":
    sys.exit(main())
