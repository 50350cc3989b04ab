"""A result as a table in a notebook."""

from collections.abc import Sequence
from html import escape

from engine.results.model import Note, Subject
from engine.results.wording import note_text, spoken, summary_row
from engine.rulebook.editions import EditionInfo

_HEADINGS = ("Transmitter or group", "Verdict", "Check", "Value", "Limit", "Share", "Clause")


def as_html(
    info: EditionInfo, device: str, verdict: str, subjects: Sequence[Subject], every: Sequence[Note]
) -> str:
    def row(cells: tuple[str, ...], tag: str) -> str:
        return f"<tr>{''.join(f'<{tag}>{escape(cell)}</{tag}>' for cell in cells)}</tr>"

    rows = "".join(row(summary_row(subject), "td") for subject in subjects)
    cautions = "".join(f"<p><b>Caution:</b> {escape(note_text(n))}</p>" for n in every if n.caution)
    notes = "".join(f"<li><b>{n.code}</b> {escape(note_text(n))}</li>" for n in every if not n.caution)
    # The classes keep a notebook from typesetting a name that has dollar signs in it.
    return (
        '<div class="tex2jax_ignore mathjax_ignore">'
        f"<p>{escape(device)}: <b>{spoken(verdict)}</b> under {escape(info.title)}</p>{cautions}"
        f"<table><thead>{row(_HEADINGS, 'th')}</thead><tbody>{rows}</tbody></table><ul>{notes}</ul></div>"
    )
