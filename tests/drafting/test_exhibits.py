"""In a whole exhibit the result tables are found, and the text round them gives what they lack."""

import io
import json
import re
import shlex

import docx
import pytest
import typst

import engine
from engine import InputError
from engine.devices.export import device_to_dict

LIMITS = [
    ["Frequency range (MHz)", "Electric field (V/m)", "Power density (mW/cm2)", "Averaging time (minutes)"],
    ["30-300", "27.5", "0.2", "30"],
    ["300-1500", "/", "f/1500", "30"],
    ["1500-100,000", "/", "1.0", "30"],
]
FRONT = [
    "RF exposure evaluation",
    [
        ["Product name:", "Gateway"],
        ["Operation frequency:", "BLE: 2402-2480MHz\nLoRa: 902.3-914.9MHz"],
        ["Antenna gain:", "BLE: 2 dBi\nLoRa: 5 dBi"],
        ["Power supply:", "DC 5V"],
    ],
    "When the separation distance is less than 5 mm, a distance of 5 mm is applied.",
    "A mobile device is used so that a distance of at least 20 cm is kept.",
    LIMITS,
    "Results",
]
HEADER = ["Mode", "Max power (dBm)", "Power density (mW/cm2)", "Limit (mW/cm2)", "Result"]
# 12 dBm is 15.85 mW and 25 dBm 316.2 mW, over 4 pi 400 cm2. The limit at 902.3 MHz is 902.3 / 1500.
RESULTS = [HEADER, ["BLE", "10", "0.00315", "1", "Pass"], ["LoRa", "20", "0.0629", "0.602", "Pass"]]
GATEWAY = [("BLE", "2402-2480 MHz", "10 dBm", "2 dBi"), ("LoRa", "902.3-914.9 MHz", "20 dBm", "5 dBi")]


def write_docx(path, blocks):
    document = docx.Document()
    for block in blocks:
        if isinstance(block, str):
            document.add_paragraph(block)
            continue
        for row, texts in zip(document.add_table(len(block), len(block[0])).rows, block, strict=True):
            for cell, text in zip(row.cells, texts, strict=True):
                cell.text = text
        document.add_paragraph()
    document.save(path)


def write_pdf(path, blocks):
    parts = ["#set text(size: 9pt)"]
    for block in blocks:
        cells = ", ".join(json.dumps(text) for row in block for text in row)
        parts.append(
            f"#{json.dumps(block)}"
            if isinstance(block, str)
            else f"#table(columns: {len(block[0])}, {cells})"
        )
    path.write_bytes(typst.compile("\n\n".join(parts).encode()))


@pytest.fixture(params=["docx", "pdf"])
def exhibit(request, tmp_path):
    def write(*blocks):
        path = tmp_path / f"exhibit.{request.param}"
        {"docx": write_docx, "pdf": write_pdf}[request.param](path, blocks)
        return path

    return write


def rows_of(path, **options):
    transmitters = device_to_dict(engine.load_device(path, **options))["transmitters"]
    return [tuple(each.get(key) for key in ("name", "frequency", "power", "gain")) for each in transmitters]


def test_the_description_and_the_text_give_what_the_results_lack(exhibit):
    path = exhibit(*FRONT, RESULTS)
    assert rows_of(path) == GATEWAY
    (draft,) = engine.read_drafts(path)
    origins = {origin.key: origin for origin in draft.origins if origin.transmitter == "LoRa"}
    assert [(origins[key].value, origins[key].certainty) for key in ("power", "gain", "separation")] == [
        ("20 dBm", "stated"),
        ("5 dBi", "inferred"),
        ("20 cm", "proved"),
    ]
    assert origins["power"].where.endswith("table 3, cell B3")
    assert engine.review(path, "FCC").clean


def test_a_distance_that_is_only_mentioned_and_not_borne_out_is_asked_for(exhibit):
    wrong = [HEADER, ["BLE", "10", "0.5", "1", "Pass"]]
    with pytest.raises(InputError, match=r"'separation' is missing.*5 mm.*20 cm"):
        engine.load_device(exhibit(*FRONT, wrong))


def test_a_finding_has_its_page_and_cell(exhibit):
    path = exhibit(*FRONT, [*RESULTS[:2], ["LoRa", "20", "0.00629", "0.602", "Pass"]])
    (finding,) = engine.review(path, "FCC").findings
    assert finding.origin == "page 1, " * (path.suffix == ".pdf") + "table 3, cell C3"


def test_a_table_that_runs_over_pages_is_one(exhibit):
    rows = [[f"R{number}", "2450", "10", "20"] for number in range(90)]
    assert len(rows_of(exhibit([["Mode", "f (MHz)", "EIRP (dBm)", "r (cm)"], *rows]))) == 90


def test_a_table_goes_on_after_a_caption_and_a_standards_table_is_none_of_the_devices(exhibit):
    standard = [
        ["Guideline", "Averaging mass (g)", "Pmax (mW)", "Exposure"],
        ["ICNIRP", "10", "20", "Public"],
    ]
    assert (
        rows_of(exhibit(*FRONT, standard, "So:", RESULTS[:2], "Table 3 (continued)", RESULTS[2:])) == GATEWAY
    )


def test_a_table_with_a_column_for_each_term_is_a_total(exhibit):
    sums = [["BLE ratio", "LoRa ratio", "Sum of ratios"], ["0.00315", "0.105", "0.066"]]
    assert [
        found.claimed for found in engine.review(exhibit(*FRONT, RESULTS, "So:", sums), "FCC").findings
    ] == ["0.066"]


@pytest.mark.parametrize("row", [["BLE", "2440", "12"], ["Zigbee", "2440", "5"], ["BLE", "5800", "5"]])
def test_a_table_of_measured_powers_is_passed_over_only_if_the_results_cover_it(exhibit, row):
    measured = [["Mode", "Frequency (MHz)", "Output power (dBm)"], ["BLE", "2402", "9.5"]]
    assert rows_of(exhibit(*FRONT, measured, "So:", RESULTS)) == GATEWAY
    path = exhibit(*FRONT, [*measured, row], "So:", RESULTS)
    with pytest.raises(InputError, match="--table 1 --table 2 or --table 2"):
        engine.load_device(path)
    assert rows_of(path, tables=[2]) == GATEWAY


def test_tables_for_two_jurisdictions_give_each_transmitter_once(exhibit):
    ised = [["Mode", "Max power (dBm)", "EIRP (mW)", "Limit (W)"], ["BLE", "10", "15.85", "2.676"]]
    path = exhibit(*FRONT, "FCC", RESULTS, "ISED", ised)
    assert rows_of(path) == GATEWAY
    assert [engine.review(path, name).findings for name in ("FCC", "ISED")] == [(), ()]


@pytest.mark.parametrize(
    ("line", "apart"),
    [
        ("BLE and LoRa cannot transmit simultaneously.", True),
        ("The device does not support simultaneous transmission.", True),
        ("BLE and LoRa can transmit simultaneously.", False),
        ("BLE and WiFi cannot transmit simultaneously.", False),
        ("If the radios cannot transmit simultaneously, no sum is needed.", False),
    ],
)
def test_radios_are_kept_apart_only_on_a_plain_statement(exhibit, line, apart):
    device = engine.load_device(exhibit(*FRONT, RESULTS, line))
    assert (device.groups == (), any(line[:20] in text for text in device.notes if "No radios" in text)) == (
        apart,
        apart,
    )
    assert device.groups_are_inferred == apart


def test_a_printed_sum_is_a_claim_and_a_stray_term_a_caution(exhibit):
    (finding,) = engine.review(
        exhibit(*FRONT, RESULTS, "0.00315/1 + 0.0629/0.602 = 0.066 < 1"), "FCC"
    ).findings
    assert (finding.transmitter, finding.right.value) == ("BLE + LoRa", pytest.approx(0.1077, abs=2e-4))
    device = engine.load_device(exhibit(*FRONT, RESULTS, "0.00315/1 + 0.45/1 = 0.453 < 1"))
    assert "in no table" in device.cautions[0]


def test_figures_only_in_sentences_are_named_as_the_cause(exhibit):
    path = exhibit(*FRONT, "The highest output power of the radio was found to be 10 dBm, which is low.")
    with pytest.raises(InputError, match="only in sentences"):
        engine.load_device(path)


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        (
            "EUT,Power (dBm),Gain (dBi)\nBT(BLE),5,0\nLTE Band 12,23,0",
            [
                ("BT(BLE)", "2402-2480 MHz", "5 dBm", "0 dBi"),
                ("LTE Band 12", "699-716 MHz", "23 dBm", "0 dBi"),
            ],
        ),
        (
            "f (MHz),Power (dBm),Gain (dBi)\n2.4G Wi-Fi\n2412,5,0\n5.2G Wi-Fi\n5180,6,0\n1. Worst case only.",
            [("2.4G Wi-Fi", "2412 MHz", "5 dBm", "0 dBi"), ("5.2G Wi-Fi", "5180 MHz", "6 dBm", "0 dBi")],
        ),
        (
            "1) Chip:\nType,f (MHz),P (W),G (dBi)\nA,900,1,0\n"
            "2) Whip:\nType,f (MHz),P (W),G (dBi)\nA,900,1,3",
            [("A (Chip)", "900 MHz", "1 W", "0 dBi"), ("A (Whip)", "900 MHz", "1 W", "3 dBi")],
        ),
        (
            "Mode,f (MHz),P (W)\nA,900,1\nNote: antenna gain is 2 dBi\nMode,f (MHz),P (W)\nB,900,1\n"
            "Note: the antenna gain is 7 dBi",
            [("A", "900 MHz", "1 W", "2 dBi"), ("B", "900 MHz", "1 W", "7 dBi")],
        ),
        (
            "Low frequency (MHz),High frequency (MHz)\n2402,2480\n\nPower (mW),Gain (dBi)\n1.5,1",
            [("2402-2480 MHz", "2402-2480 MHz", "1.5 mW", "1 dBi")],
        ),
        (
            "Output power:,16.00,(dBm),a remark\nOutput power:,39.81,(mW)\n"
            "Gain:,-1.55 db ->,x 0.699\nf,2400,MHz",
            [("2400 MHz", "2400 MHz", "16 dBm", "-1.55 dBi")],
        ),
        (
            "P = 16 mW (peak output power)\nG = 2 dBi\nf = 915 MHz\nS = power density at the distance",
            [("915 MHz", "915 MHz", "16 mW", "2 dBi")],
        ),
        (
            "Mode     f (MHz)   P (W)   G (dBi)\n"
            "         900       1\nOne      901       1       2\n         902       1\n"
            "Two      1800      1       5\n",
            [
                *((f"One {f} MHz", f"{f} MHz", "1 W", "2 dBi") for f in (900, 901, 902)),
                ("Two", "1800 MHz", "1 W", "5 dBi"),
            ],
        ),
    ],
)
def test_names_titles_notes_and_lists(tmp_path, text, rows):
    (path := tmp_path / "t.txt").write_text(text, encoding="utf-8")
    assert rows_of(path, separation="20 cm") == rows


INPUTS = "Band,f (MHz),Power (dBm),Gain (dBi)\nLTE Band 2,1850,24,3\n"
OUTCOMES = "\nBand,PG (mW),Result (mW/cm2)\nLTE Band 2,501.2,0.0997\nNote: R = 20cm"  # 27 dBm, over 4 pi 400


def test_a_table_of_inputs_and_one_of_results_are_joined(tmp_path):
    (path := tmp_path / "t.csv").write_text(INPUTS + OUTCOMES)
    assert (rows_of(path), engine.review(path, "FCC").clean) == (
        [("LTE Band 2", "1850 MHz", "24 dBm", "3 dBi")],
        True,
    )
    path.write_text(f"{INPUTS}Second modem,1850,20,3\n{OUTCOMES}")
    with pytest.raises(InputError, match="that the results lack"):
        engine.load_device(path)


def test_a_sentence_with_an_equals_sign_is_no_list(exhibit):
    sentence = (
        "Given the peak output power of each of the radios in the product, "
        "the least separation distance for mobile use, d=0.2m, follows"
    )
    assert rows_of(exhibit(*FRONT, sentence, RESULTS)) == GATEWAY


def test_one_distance_in_two_units_is_no_rival_of_itself(exhibit):
    path = exhibit(
        *FRONT, "Keep the antenna at a distance of at least 0.2 m from everyone who works nearby.", RESULTS
    )
    assert rows_of(path) == GATEWAY


def test_all_questions_come_at_once_and_their_flags_settle_them(rfexposure, tmp_path):
    (path := tmp_path / "t.csv").write_text("Mode,Power (dBm),Gain,Ports\nLoRa,20,3,2\n")
    (draft,) = json.loads(rfexposure("convert", path, "--draft").out)
    flags = [flag for question in draft["questions"] for flag in shlex.split(question["answers"][0]["flags"])]
    assert sorted(flags[::2]) == ["--column", "--column", "--frequency", "--separation"]
    run = rfexposure("evaluate", path, "-j", "FCC")
    assert (run.status, len(re.findall("Answer with", run.err))) == (2, 4)
    assert rfexposure("evaluate", path, "-j", "FCC", *flags).status == 0


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_table_is_read_from_standard_input(monkeypatch, encoding):
    text = "\nMode    Frequency (MHz)    EIRP (dBm)\nLTE B2  1850               24\n"
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(text.encode(encoding))))
    assert str(engine.load_device("-", separation="20 cm").transmitters[0].eirp) == "24 dBm"


EVERY_KEY = {
    "name": "Every key",
    "model": "M1",
    "identifiers": {"FCC ID": "ABC123"},
    "separation": "25 cm",
    "category": "fixed",
    "reflection": "ground",
    "simultaneous": [["WiFi", "BR+EDR"], ["Tag", "Dish"]],
    "transmitters": [
        {
            "name": "BR+EDR",
            "frequency": ["2402-2480 MHz", "915 MHz"],
            "eirp": "10 dBm",
            "tune_up": "1 dB",
            "count": 2,
        },
        {
            "name": "b",
            "radio": "WiFi",
            "frequency": "2412 MHz",
            "power": "100 mW",
            "gain": ["2 dBi", "-3 dBi"],
            "array": "uncorrelated",
        },
        {
            "name": "a",
            "radio": "WiFi",
            "frequency": "5180 MHz",
            "power": "17 dBm",
            "evaluated": {"power_density": "0.1 W/m^2", "at": {"power": "16 dBm"}},
        },
        {
            "name": "Tag",
            "frequency": "13.56 MHz",
            "field_strength": "60 dBuV/m",
            "measured_at": "3 m",
            "antenna": "full_size",
        },
        {
            "name": "Dish",
            "frequency": "14.25 GHz",
            "power": "2 mW",
            "gain": "43.2 dBi",
            "diameter": "1.2 m",
            "separation": "5 m",
        },
    ],
}


@pytest.mark.parametrize("suffix", [".pdf", ".docx"])
def test_our_own_report_reads_back_and_its_review_finds_nothing(tmp_path, suffix):
    editions, device = ["FCC", "ISED:issue-6"], engine.load_device(EVERY_KEY)
    engine.report([engine.evaluate(device, edition) for edition in editions], path := tmp_path / f"r{suffix}")
    read = device_to_dict(found := engine.load_device(path))
    for each in (read, *read["transmitters"]):
        each.pop("claimed", None)
    wanted = device_to_dict(device)
    wanted["transmitters"] = [{"separation": wanted["separation"], **each} for each in wanted["transmitters"]]
    assert read | {"notes": None, "separation": "25 cm"} == wanted | {"notes": None}
    for review in (engine.review(found, edition) for edition in editions):
        assert review.clean and review.agreed > 20


def test_a_figure_that_was_edited_in_our_own_report_is_found(tmp_path, examples):
    engine.report(engine.evaluate(examples / "portable-ble.yaml", "FCC"), path := tmp_path / "r.docx")
    document = docx.Document(path)
    for node in document.element.xpath("//w:t[text()='2.72']"):
        node.text = "3.72"
    document.save(path)
    assert [finding.claimed for finding in engine.review(path, "FCC").findings] == ["3.72 mW"]
