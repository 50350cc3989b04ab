"""Text and tables fit the terminal, in any script."""

from engine.cli.layout import Columns, hanging, plain, rendered


def test_a_table_wraps_its_loose_columns_and_counts_wide_characters_twice():
    rows = [("Name", "Value"), ("无线 路由器", "1 mW"), ("a" * 14, "250 mW")]
    table = Columns([[plain(cell) for cell in row] for row in rows], True, (1,))
    header, _, *lines = rendered(table, width=18, colour=False).splitlines()
    assert [header, *lines] == [
        "Name         Value",
        "无线          1 mW",
        "路由器",
        "aaaaaaaaaa  250 mW",
        "aaaa",
    ]


def test_text_hangs_beside_its_label_and_only_the_program_sets_colours():
    part = hanging([(plain("Caution:", "bold yellow"), "one \x1b[31m two three")])
    assert rendered(part, width=22, colour=False) == "Caution: one \\x1b[31m\n         two three\n"
    assert rendered(part, width=22, colour=True).startswith("\x1b[33m\x1b[1mCaution:\x1b[0m one")
