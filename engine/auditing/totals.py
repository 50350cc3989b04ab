"""Review what a lab printed for transmitters that send together: a total, its limit, and Pass or Fail."""

import math
from collections.abc import Iterator, Sequence

from engine.auditing.claims import (
    ANY_CHECK,
    as_claimed,
    comparable,
    distance,
    is_within,
    kind_of,
    misfit,
    printed,
    set_aside,
)
from engine.auditing.effects import ACROSS, ROUNDED_ACROSS
from engine.auditing.findings import Agreement, Finding, Gap, Unreviewed
from engine.auditing.matching import NO_SUCH_CHECK
from engine.auditing.outcomes import Standing, review_word, standing_of
from engine.auditing.runs import Target
from engine.auditing.sums import Group, Mode, Sum, Term, added, follows_the_rows, members_named, recompute
from engine.devices.model import Claim, ClaimedOutcome
from engine.devices.overrides import flag
from engine.results.figures import percent
from engine.results.result import Result
from engine.rulebook.model import EVALUATION_REQUIRED, EXCEEDS_LIMIT, PASSING, VERDICTS
from engine.units import Quantity

_NAMED = 6
_GROUPS_ASSUMED = Gap(
    "Each transmitter passes alone, but not all together, and the input does not say which send together.",
    f'Say so, as in {flag("simultaneous")} "BT, WiFi" or {flag("simultaneous")} none.',
    holds_up=True,
)

Entry = Finding | Unreviewed | Agreement


def review_totals(
    claims: Sequence[Claim], words: Sequence[ClaimedOutcome], rows: Sequence[Mode], result: Result
) -> Iterator[Entry]:
    for names in dict.fromkeys([claim.group for claim in claims] + [word.group for word in words]):
        groups = [recompute(members, rows, result) for members in members_named(result.device, names)]
        own = [claim for claim in claims if claim.group == names]
        meant: list[tuple[Group, Sum]] = []
        causes: tuple[str, ...] = ()
        for claim in sorted(own, key=lambda claim: claim.field == "limit"):
            entry, found = _figure(claim, groups, own, meant)
            meant += found if claim.field != "limit" else []
            causes = causes or (("it follows from the wrong total",) if isinstance(entry, Finding) else ())
            yield entry
        for word in (word for word in words if word.group == names):
            name, standing = _standing(word, groups, meant, result, has_total=bool(own))
            yield review_word(name, word, standing, causes)


def _name(group: Group) -> str:
    members = group.result.members
    more = f" + {len(members) - _NAMED} more" if len(members) > _NAMED else ""
    return " + ".join(members[:_NAMED]) + more


def _figure(
    claim: Claim, groups: Sequence[Group], beside: Sequence[Claim], meant: Sequence[tuple[Group, Sum]]
) -> tuple[Entry, list[tuple[Group, Sum]]]:
    """What came of it, and the sum that it was held against."""
    options = [(group, each) for group in groups for each in _sums_for(claim, group)]
    if claim.field == "limit":
        options = [(group, each) for group, each in meant if comparable(claim, each.total)] or options
    fitting = [(group, each) for group, each in options if misfit(claim, _honest(claim, each)) <= 1]
    if honest := [pair for pair in fitting if not _is_across(claim, pair[1], beside)]:
        group, found = honest[0]
        who, right = (_name(group), found.check, claim.field), as_claimed(claim, _honest(claim, found)[0])
        return Agreement(*who, printed(claim), claim.origin, right, found.citation), honest[:1]
    if not fitting and (gap := _gap(claim.check, groups, bool(options))):
        return set_aside(_name(groups[0]), claim, gap), []
    # Of several groups, a total that names none should be that of the worst.
    worst = max((g for g, _ in options), key=lambda g: min(e.ratio for other, e in options if other is g))
    nearest = sorted(
        (pair for pair in options if pair[0] is worst),
        key=lambda pair: _unlikelihood(claim, pair[1]),
    )
    group, found = (fitting or nearest)[0]
    verdict, is_across = group.result.verdict, _is_across(claim, found, beside)
    claimed_verdict: str = verdict
    if is_across and (verdict in PASSING) == found.passes:
        claimed_verdict = _failing_verdict(found) if found.passes else found.grants
    finding = Finding(
        transmitter=_name(group),
        check=found.check,
        field=claim.field,
        claimed=printed(claim),
        right=as_claimed(claim, _honest(claim, found)[0]),
        reason=f"{ACROSS} {_share(found)}" if is_across else None,
        citation=found.citation,
        causes=(ROUNDED_ACROSS,) if fitting else _causes(claim, found),
        verdict=verdict,
        claimed_verdict=claimed_verdict,
        origin=claim.origin,
        steps=() if claim.field == "limit" else found.steps,
    )
    return finding, [(group, found)]


def _unlikelihood(claim: Claim, found: Sum) -> tuple[bool, bool, float]:
    return not follows_the_rows(found), not found.is_of_the_rules, distance(claim, _honest(claim, found)[0])


def _failing_verdict(found: Sum) -> str:
    return VERDICTS[EVALUATION_REQUIRED if found.grants == VERDICTS[0] else EXCEEDS_LIMIT]


def _share(found: Sum) -> str:
    return f"Together they come to {percent(found.ratio, found.passes)} of the limit."


def _sums_for(claim: Claim | ClaimedOutcome, group: Group) -> list[Sum]:
    sums = [each for each in group.sums if claim.check in (ANY_CHECK, each.check)]
    if claim.check != ANY_CHECK:  # a sum of the rules, added from any of the checks that it draws on
        drawn = {term.check for each in sums for term in each.terms}
        drawn |= {check for row in (own[0] for own in group.rows) for m in row.matches for check in m.checks}
        sums += [e for e in group.sums if sums and e.check in drawn and e.grants == sums[0].grants]
    if isinstance(claim, Claim):
        sums = [each for each in sums if claim.field == "ratio" or comparable(claim, each.total)]
        if claim.field == "ratio":
            sums = [
                e
                for e in sums
                if comparable(claim, Quantity(e.ratio, "")) and (e.field == "ratio" or e.is_of_the_rules)
            ]
    # A sum of the rules is right whatever the rows print, but it is the less likely to be meant.
    following = list(filter(follows_the_rows, sums))
    return following + [e for e in sums if not follows_the_rows(e) and (e.is_of_the_rules or not following)]


def _honest(claim: Claim, found: Sum) -> list[Quantity]:
    """The right figure, then those that come of adding rounded terms."""
    if claim.field == "limit":  # a laxer member's limit does no harm while the shares add to a pass
        return list(found.limits if found.passes else found.limits[:1])
    if not comparable(claim, found.total):
        return [Quantity(found.ratio, "")]
    unit, terms = claim.figure.unit, found.terms
    if not math.isclose(added([term.value for term in terms], terms), found.total.si):
        return [found.total]
    rounded = [
        Quantity(round(t.value.to(unit).value / claim.last_place) * claim.last_place, unit)
        for t in terms
        if t.value.si > 0
    ]
    forms = [_as_printed(found, only_if_right=True), *([rounded] if len(rounded) == len(terms) else [])]
    return [found.total, *(Quantity.from_si(added(form, terms), found.total.unit) for form in forms)]


def _as_printed(found: Sum, only_if_right: bool) -> list[Quantity]:
    return [_printed_term(term, found.field, only_if_right) or term.value for term in found.terms]


def _printed_term(term: Term, field: str, only_if_right: bool) -> Quantity | None:
    """A term as its row prints it: its value, its ratio, or its value over its limit."""
    own = {
        match.claim.field: match.claim.figure
        for match in term.row.matches
        if term.check in match.checks and not match.gap and (match.agrees or not only_if_right)
    }
    if field in own:
        return own[field] if kind_of(own[field]) == kind_of(term.value) else None
    limit = own.get("limit") or term.row.run.figure(Target(term.check, "limit"))
    if field == "ratio" and "value" in own and limit and limit.si > 0:
        return Quantity(own["value"].si / limit.si, "")
    return None


def _is_across(claim: Claim, found: Sum, beside: Sequence[Claim]) -> bool:
    if claim.field == "limit":
        return False
    if not comparable(claim, found.total) or found.field == "ratio":
        return is_within(claim.figure.si) != found.passes
    limits = [each.figure for each in beside if each.field == "limit" and comparable(each, found.total)]
    passes = is_within(claim.figure.si / max((limits or found.limits)[0].si, 1e-30))
    # A sum of values may be over the strictest limit while the shares add to a pass.
    return passes != found.passes and (passes or is_within(found.total.si / found.limits[0].si))


def _causes(claim: Claim, found: Sum) -> tuple[str, ...]:
    if claim.field == "limit" or not comparable(claim, found.total):
        return ()

    def gives(number: float) -> bool:
        return number > 0 and misfit(claim, [Quantity.from_si(number, found.total.unit)]) <= 1

    terms, values = found.terms, [term.value for term in found.terms]
    if gives(added(_as_printed(found, only_if_right=False), terms)):
        return ("it adds the rows' own figures, which are wrong",)
    if gives(max(value.si for value in values)):
        return ("the largest term was given in place of the sum",)
    for index, term in enumerate(terms if len(terms) <= 50 else ()):
        if gives(added([*values[:index], *values[index + 1 :]], [*terms[:index], *terms[index + 1 :]])):
            return (f"a term was left out ({term.row.run.transmitter.name})",)
    if found.field == "ratio" and all(term.check for term in terms):
        raw = [each for term in terms if (each := term.row.run.figure(Target(term.check, "value")))]
        if len(raw) == len(terms) and gives(sum(t.copies * e.value for t, e in zip(terms, raw, strict=True))):
            return ("the values were added, and not their ratios to the limits",)
    if any(gives(found.total.si * 10.0**places) for places in (-2, -1, 1, 2)):
        return ("the decimal point slipped",)
    return ()


def _gap(check: str, groups: Sequence[Group], has_sums: bool) -> Gap | None:
    """Why a total that agrees with no sum cannot be blamed."""
    runs = [row.run for group in groups for modes in group.rows for row in modes]
    rules = runs[0].edition.rules
    if check != ANY_CHECK and all(rule.name != check for rule in (*rules.checks, *rules.sums)):
        return NO_SUCH_CHECK
    ratios = [Target(rule.name, "ratio") for rule in rules.checks]
    for run in runs:
        for gap, (supposed, *_) in run.wants:
            if gap.holds_up and any(supposed.figure(each) and not run.figure(each) for each in ratios):
                return gap
    return None if has_sums else Gap("No sum of this kind has a term for every member.", holds_up=True)


def _standing(
    word: ClaimedOutcome,
    groups: Sequence[Group],
    meant: Sequence[tuple[Group, Sum]],
    result: Result,
    has_total: bool,
) -> tuple[str, Standing | Gap]:
    """By the total beside the word. One that names no group and has no total is on the whole device."""
    worst = max(groups, key=lambda group: VERDICTS.index(group.result.verdict))
    if word.check != ANY_CHECK and not meant:
        meant = [(group, each) for group in groups for each in _sums_for(word, group)[:1]]
        if not meant:
            return _name(worst), _gap(word.check, groups, has_sums=False) or NO_SUCH_CHECK
    for group, found in sorted(meant, key=lambda pair: pair[1].passes)[:1]:
        if not found.passes or worst.result.verdict in PASSING:
            heading = found.check, found.citation, group.result.verdict
            return _name(group), Standing(found.passes, _share(found), *heading, found.steps, found.grants)
    is_on_the_device = not word.group and not has_total
    subjects = [*result.transmitters, *result.groups] if is_on_the_device else [worst.result]
    name = result.device.name if is_on_the_device else _name(worst)
    subject = max(subjects, key=lambda each: VERDICTS.index(each.verdict))
    if subject.verdict not in PASSING and is_on_the_device and result.device.simultaneous is None:
        alone = [each for each in result.transmitters if each.verdict not in PASSING]
        if not alone:
            return name, _GROUPS_ASSUMED
        subject = max(alone, key=lambda each: VERDICTS.index(each.verdict))
    if subject.verdict == VERDICTS[EVALUATION_REQUIRED] and (gap := _gap(ANY_CHECK, groups, has_sums=True)):
        return name, gap
    standing = standing_of(subject, subject.verdict, result._rules.info.citation)
    return name, standing._replace(
        reason=f"{subject.name}: {standing.reason}" if is_on_the_device else standing.reason
    )
