"""A table is found however it is laid out and saved, and no row is dropped or filled in silence."""

import csv
import io
import re
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine import InputError
from engine.devices.export import device_to_dict
from engine.drafting.reading import read_drafts
from engine.loading import load_device, load_devices

HEADER = "Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm)\n"
PLAIN = HEADER + "BLE,2402,8.9,1.9,20\n"
BLE = {"name": "BLE", "frequency": "2402 MHz", "power": "8.9 dBm", "gain": "1.9 dBi"}


@pytest.mark.parametrize(
    "text",
    [
        PLAIN.upper(),
        "sep=;\n" + PLAIN.replace(",", ";").replace(".", ","),
        f"Report, final\nProduct:,Lamp\n,,\n{PLAIN}\nNote: this, that\nTested by,A lab\nTotal,,8.9",
        "".join(f",,{line},,\n\n" for line in PLAIN.splitlines()),
        PLAIN.replace(",", " , "),
        "Mode,Frequency,Power,Gain,Distance\n,MHz,dBm,dBi,cm\nBLE,2402,8.9,1.9,20",
        'Mode,"Frequency\n(MHz)",Power,,Ant,r\n,,(dBm),(mW),Gain (dBi),(cm)\nBLE,2402,8.9,7.76,1.9,20',
        "name,frequency,power,gain,separation\nBLE,2402 MHz,8.9 dBm,1.9 dBi,20 cm",
        "|Mode|f (MHz)|P (dBm)|G (dBi)|R (cm)|\n|---|---|---|---|---|\n| BLE | 2402 | 8.9 | 1.9 | 20 |",
        "Antenna gain: 1.9 dBi\nDistance (cm),20\nMode,Frequency (MHz),Power (dBm)\nBLE,2402,8.9",
        "Frequency range (MHz),Electric field (V/m),Power density (W/m2)\n30-300,27.5,2\n\n" + PLAIN,
        "BLE:\nPower (dBm): 8,90\nFrequency: 2402 MHz\nAntenna gain, typical (dBi): 1,9\nDistance: 20 cm",
        "BLE:\n# Source: lab\nResults\nP (dBm),8.9\nf (MHz),2402\nG (dBi),1.9\nr (cm),20",
        "Mode,BLE\nPower,8.9,dBm\nFrequency,2402,MHz\nGain,1.9,dBi\nDistance,20,cm",
    ],
)
def test_layouts_of_one_table_give_one_device(read_table, text):
    data = read_table(text)
    assert (data["transmitters"], data["separation"]) == ([BLE], "20 cm")


@pytest.mark.parametrize("table", ["combo.csv", "anchors.csv"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("separator", ",;\t")
def test_a_table_is_the_same_however_it_is_saved(read_table, examples, table, encoding, separator):
    path, saved = examples / "tables" / table, io.StringIO()
    rows = csv.reader(
        path.read_text(encoding="utf-8").splitlines(), delimiter=";" if "anchors" in table else ","
    )
    csv.writer(saved, delimiter=separator).writerows(rows)
    assert (
        read_table(saved.getvalue().encode(encoding))["transmitters"]
        == device_to_dict(load_device(path))["transmitters"]
    )


def summary(data, *keys):
    return [tuple(transmitter.get(key) for key in keys) for transmitter in data["transmitters"]]


def test_a_table_on_its_side_gives_a_transmitter_for_each_column(read_table):
    data = read_table("Item,BLE,WiFi\nFrequency (MHz),2402,2412\nEIRP (dBm),3,20\n", separation="1 m")
    assert summary(data, "name", "eirp") == [("BLE", "3 dBm"), ("WiFi", "20 dBm")]


def test_rows_under_a_merged_name_are_modes_but_namesakes_are_not(read_table):
    data = read_table(HEADER + "W,2412,1,2,20\n,2462,3,,\nZ,900,1,2,20\nZ,900,1,2,20\n")
    assert summary(data, "name", "radio", "gain") == [
        ("W 2412 MHz", "W", "2 dBi"),
        ("W 2462 MHz", "W", "2 dBi"),
        ("Z 900 MHz (1)", None, "2 dBi"),
        ("Z 900 MHz (2)", None, "2 dBi"),
    ]
    assert "Empty cells under 'Gain (dBi)' took the value above" in data["notes"]


def test_an_empty_cell_beside_a_name_is_filled_only_when_asked(read_table):
    text = HEADER + "A,2412,1,2,20\nB,5180,3,,20\n"
    assert summary(read_table(text), "gain") == [("2 dBi",), (None,)]
    assert "--fill-down" in read_table(text)["notes"]
    assert summary(read_table(text, fill_down=True), "gain") == [("2 dBi",), ("2 dBi",)]


def test_a_duty_cycle_is_never_filled_in_unasked(read_table):
    data = read_table("Mode,f (MHz),EIRP (W),Duty cycle (%)\nA,900,1,10\n,1800,1,\n", separation="1 m")
    assert summary(data, "duty_cycle") == [("10 %",), (None,)]


def test_a_subheading_does_not_end_the_table(read_table):
    data = read_table(PLAIN + "\nUpper band,Turbo mode\nWiFi,5180,20,0,20")
    assert summary(data, "name") == [("BLE",), ("WiFi",)]


def test_each_title_holds_for_the_rows_below_it(read_table):
    header = "Mode,f (MHz),Power (W),r (m)\n"
    data = read_table(f"Gain: 5 dBi\n{header}A,900,1,1\n\nGain: 8 dBi\n{header}B,900,1,1\n")
    assert summary(data, "name", "gain") == [("A", "5 dBi"), ("B", "8 dBi")]


def test_a_row_of_column_sums_is_no_transmitter_but_a_total_over_chains_is(read_table):
    rows = HEADER + "Ant 1,2412,10,0,20\nAnt 2,2412,10,0,20\n"
    assert len(read_table(rows + "Total,4824,20,0,40")["transmitters"]) == 2
    assert len(read_table(rows + "Total,2412,13,0,20")["transmitters"]) == 3


def test_the_total_of_a_modes_chains_is_kept(read_table):
    data = read_table("Mode,Antenna,f (MHz),P (W),r (m)\nN,1,900,1,1\n,2,,1,\n,Total,,2,\n")
    assert summary(data, "name", "power")[-1] == ("N Total", "2 W")


@pytest.mark.parametrize(("power", "frequency"), [("8.9", "2450 MHz"), ('"8,9"', "2.45 MHz")])
def test_other_cells_settle_a_comma(read_table, power, frequency):
    data = read_table(f'{HEADER}A,"2,450",{power},0,20')
    assert summary(data, "frequency") == [(frequency,)]
    assert "settles '2,450'" in data["notes"]


def test_a_device_column_parts_the_rows_and_a_bad_row_loses_only_its_device(tmp_path):
    (tmp_path / "t.csv").write_text(
        "Product,Mode,Radio,f (MHz),EIRP (W),r (m),Exposure\nLamp,A,R,900,1,1,controlled\n,B,R,900,1,1,\n"
        "Hub,A,,900,oops,1,\nTag,A,,900,1,1,\nLamp,C,,900,1,1,\n"
    )
    lamp, hub, tag = load_devices([tmp_path / "t.csv"])
    assert [(t.name, t.radio) for t in lamp.transmitters] == [("A", "R"), ("B", "R"), ("C", None)]
    assert (lamp.name, lamp.exposure, tag.name, tag.exposure) == ("Lamp", "occupational", "Tag", "general")
    assert "t.csv:4: column 'EIRP (W)'" in str(hub)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("", "empty"),
        (HEADER, "no transmitters"),
        (HEADER + 'A,"2,450",1,0,20', "write 2450 or 2.45"),
        (HEADER + 'A,2.450,"1,5",0,20', "the point may be a decimal or a thousands mark"),
        (PLAIN + "B,2402,8,9,1.9,20", "table.csv:3: this row has more cells"),
        (PLAIN + "WiFi,TBD,TBD,,", "cannot read 'TBD'"),
        (PLAIN + "\nWiFi,TBD,TBD,,", "cannot read 'TBD'"),
        (PLAIN + "Total mode,TBD,20,0,20", "cannot read 'TBD'"),
        (PLAIN + "WiFi,,20,0,20", "no frequency"),
        (PLAIN + "WiFi,2412,20,0,", "no separation"),
        (PLAIN + ",2440,,0,20\n,2480,9,0,20", "no power"),
        (PLAIN + '"WiFi,2412,20,0,20\nZ,900,1,0,20', "quote is closed"),
        ("Mode,Carrier,Power (dBm)\nWiFi,2412,20\n\n" + PLAIN, "no column of frequency"),
        ("P,#REF!,dBm\nP,39,mW\nf,900,MHz\nr,1,m\nS,0.003,W/m2", "cannot read '#REF!'"),
        (PLAIN + PLAIN, "an earlier table has this transmitter too"),
        (PLAIN + "\nMode,Power (dBm),Gain (dBi)\nWiFi,20,3", "no column of frequency"),
        ("Mode,f (MHz),P (W),Tolerance (dB)\nA,9,1,1\nB,9,1,\nC,9,1,", "only the first row has a value"),
        ("Model,f (MHz),P (W)\nA,9,1\nB,9,1", "HEADING=device"),
        pytest.param("x,1\n" * 50_001, "the limit is 50,000", id="rows"),
        pytest.param(PLAIN + "1," * 201, "the limit is 200", id="columns"),
    ],
)
def test_what_cannot_be_read_surely_is_refused_with_its_cause(read_table, text, said):
    with pytest.raises(InputError, match=re.escape(said)):
        read_table(text)


WORDS = [
    *(
        "Mode",
        "Radio",
        "Device",
        "Count",
        "Band",
        "Frequency (MHz)",
        "Low freq (GHz)",
        "Power (dBm)",
        "Power",
        "(mW)",
    ),
    *(
        "Tune up tolerance (dBm)",
        "Tolerance (%)",
        "Tune-up power (mW)",
        "EIRP (W)",
        "ERP",
        "Field at 3 m (dBuV/m)",
    ),
    *(
        "Gain (dBi)",
        "Ant 2 gain (dBd)",
        "Loss (dB)",
        "Duty",
        "r (m)",
        "Limit",
        "Pd at 20 cm",
        "SAR 1g (W/kg)",
    ),
]
CELLS = [
    "",
    "-",
    "A",
    "Total",
    "Gain: 3 dBi",
    "0",
    "1",
    "9",
    "-3",
    "2,450",
    "1.5",
    "8±1",
    "±1",
    "7~9",
    "1/4",
    "1e300",
    "5 mW",
    '"',
]
ROWS = st.lists(
    st.one_of(st.sampled_from(CELLS), st.just("2"), st.sampled_from(WORDS), st.text(max_size=4)), max_size=7
)


@settings(max_examples=400)
@given(st.lists(st.sampled_from(WORDS), max_size=5), st.lists(ROWS, max_size=4), st.sampled_from(",;\t"))
def test_any_table_gives_devices_that_load_back_or_input_errors(headings, rows, separator):
    lines = [
        ["f (MHz)", "P (dBm)", *headings],
        *(["900", "2", *row] if len(row) % 3 else row for row in rows),
    ]
    data = "\n".join(separator.join(line) for line in lines).encode()
    devices = []
    with suppress(InputError):
        devices = [draft.device() for draft in read_drafts(data, "t.csv", "t", {"separation": "1 m"})]
    assert [load_device(device_to_dict(device)) for device in devices] == devices
