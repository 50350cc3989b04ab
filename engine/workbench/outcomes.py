"""Results, reviews and solutions in the words and figures that the page prints."""

from collections.abc import Sequence

from engine.auditing.findings import Review
from engine.questions.solution import Solution, differs_together, no_value, notes_on_each, usable_as_text
from engine.results.figures import figure
from engine.results.model import CheckResult, GroupResult, Subject
from engine.results.notation import with_symbols
from engine.results.result import Result
from engine.results.wording import conditions_of_use, margin_text, note_text, share, sides, spoken
from engine.rulebook.editions import full_name
from engine.rulebook.model import Citation
from engine.rulebook.program import Edition
from engine.workbench.exchange import Json


def named(edition: Edition) -> Json:
    return {"edition": full_name(edition.info), "title": edition.info.title}


def cited(citation: Citation | None) -> Json | None:
    return citation.to_dict() | {"text": str(citation)} if citation else None


def figures_of(check: CheckResult) -> Json:
    value, limit = map(with_symbols, sides(check)) if check.value else ("", "")
    return {
        "id": check.id,
        "title": check.title,
        "outcome": check.outcome,
        "value": value,
        "limit": limit,
        "share": with_symbols(share(check)),
        "ratio": check.ratio,
        "citation": cited(check.citation),
    }


def of_result(result: Result) -> Json:
    return named(result._rules) | {
        "verdict": result.verdict,
        "margin": result.margin and margin_text(result.margin),
        "policy": result.policy and {"met": result.policy.met, "text": str(result.policy)},
        "conditions": conditions_of_use(result.device),
        "cautions": [note_text(note) for note in result.cautions],
        "notes": [note_text(note) for note in result.notes if not note.caution],
        "subjects": [_subject(each) for each in (*result.transmitters, *result.groups)],
    }


def _subject(subject: Subject) -> Json:
    check = subject.governing or (subject.check(subject.cause) if subject.cause else None)
    return {
        "name": subject.name,
        "is_group": isinstance(subject, GroupResult),
        "verdict": subject.verdict,
        "check": check and figures_of(check),
        "margin": subject.margin and margin_text(subject.margin),
        "tightest": subject.tightest,
        "needs": subject.needs,
    }


def of_review(review: Review) -> Json:
    result = review.result
    positions = {each.name: i for i, each in enumerate((*result.transmitters, *result.groups))}
    rows: list[Json] = [
        each.to_dict()
        | {"state": "disagrees", "right": each.correction, "citation": cited(each.citation)}
        | {"effect": f"The verdict {each.effect}."}
        for each in review.findings
    ]
    rows += [each.to_dict() | {"state": "not reviewed"} for each in review.not_reviewed]
    rows += [
        each.to_dict()
        | {"state": "agrees", "right": figure(each.right, 4) if each.right else each.claimed}
        | {"citation": cited(each.citation)}
        for each in review.agreeing
    ]
    for row in rows:
        row |= {key: with_symbols(row[key]) for key in ("claimed", "right") if key in row}
        row["subject"] = positions.get(row["transmitter"])
    return of_result(result) | {"summary": review.summary, "clean": review.clean, "figures": rows}


def of_solutions(solutions: Sequence[Solution], edition: Edition) -> Json:
    notes, has_a_set = notes_on_each(solutions), differs_together(solutions)
    rows = [
        {
            "transmitters": each.transmitters,
            "usable": usable_as_text(each),
            "exposure": (each.capped_by or each.usable_unknown)
            and (each.printed or no_value(each.is_unlimited)),
            "together": each.rounded(each.together) if has_a_set else None,
            "set_by": "The band's cap" if each.is_capped else each.reason or spoken(each.subject or ""),
            "citation": cited(each.allowed_citation),
        }
        for each in solutions
    ]
    return named(edition) | {
        "rows": rows,
        "cautions": [note_text(note) for note in notes if note.caution],
        "notes": [note_text(note) for note in notes if not note.caution],
    }
