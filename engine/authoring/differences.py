"""Report on two editions or two sets of rules: what changed, to what effect, and under which versions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from engine.authoring.changes import CITATION, MEANING, WORDING, Change, changes
from engine.authoring.impact import impact
from engine.authoring.layout import wrapped
from engine.authoring.outline import outline
from engine.authoring.strictness import shifts
from engine.devices.model import Device
from engine.rulebook.catalog import Rulebook
from engine.rulebook.editions import Jurisdiction, RuleFile, full_name
from engine.rulebook.program import Edition


@dataclass(frozen=True, slots=True)
class _Pair:
    old: Edition
    new: Edition
    changes: Sequence[Change]

    @property
    def name(self) -> str:
        return full_name(self.new.info)


def _pair(old: Edition, new: Edition) -> _Pair:
    same = old.info.files == new.info.files
    return _Pair(old, new, [] if same else changes(outline(old), outline(new)))


def diff_editions(old: Edition, new: Edition, devices: Sequence[Device]) -> Iterator[str]:
    pair = _pair(old, new)
    before, after = ({f"{file.id} {file.version}": None for file in e.info.files} for e in (old, new))
    files = [f"- {name}" for name in before if name not in after]
    files += [f"+ {name}" for name in after if name not in before]
    yield from _report([pair], [], [line for text in files for line in wrapped(text, 2)])
    yield from _section("Devices", list(impact([(old, new)], devices)) if devices else [])


def diff_rulebooks(old: Rulebook, new: Rulebook, devices: Sequence[Device]) -> Iterator[str]:
    before, after = (
        {full_name(e.info): e for e in rulebook.editions(with_caps=True)} for rulebook in (old, new)
    )
    pairs = [_pair(before[name], after[name]) for name in after if name in before]
    judged = [
        (pair.old, pair.new)
        for pair in pairs
        if any(c.kind == MEANING for c in pair.changes) and not pair.new.info.holds_caps
    ]
    news = [f"{name} is removed." for name in before if name not in after]
    news += [f"{name} is added. To compare it, name two editions." for name in after if name not in before]
    earlier, redefined = {jurisdiction.name: jurisdiction for jurisdiction in old.jurisdictions}, set()
    for now in new.jurisdictions:
        was = earlier.get(now.name, now)
        for text in _selection(was, now):
            news.append(text)
            redefined.add(now.name)
        if was.default_edition != now.default_edition:
            judged.append((old.select(now.name), new.select(now.name)))
    yield from _report(pairs, news, list(_versions(pairs, redefined)))
    yield from _section("Devices", list(impact(judged, devices)) if devices else [])


def diff_with_new_editions(old: Rulebook, new: Rulebook, devices: Sequence[Device]) -> Iterator[str]:
    """An edition that is added is compared with the one that it builds on."""
    before = {edition.info.files[0].id: edition for edition in old.editions(with_caps=True)}
    known = {full_name(edition.info) for edition in before.values()}
    added = [edition for edition in new.editions(with_caps=True) if full_name(edition.info) not in known]
    for edition in added:
        base = next((before[file.id] for file in edition.info.files if file.id in before), None)
        yield f"{full_name(edition.info)} is added{f', beside {full_name(base.info)}' if base else ''}."
        yield from diff_editions(base, edition, () if base.info.holds_caps else devices) if base else ()
    after = {full_name(edition.info): edition.info.files for edition in new.editions(with_caps=True)}
    if not added or any(after.get(full_name(each.info)) != each.info.files for each in before.values()):
        yield from diff_rulebooks(old, new, devices)


def _selection(was: Jurisdiction, now: Jurisdiction) -> Iterator[str]:
    """What has changed in how a jurisdiction and its edition are chosen."""
    if was.default_edition != now.default_edition:
        yield f"The default of {now.name}: {was.default_edition} -> {now.default_edition}"
    if set(was.aliases) != set(now.aliases):
        before, after = (_listed(each.aliases) or "none" for each in (was, now))
        yield f"The aliases of {now.name}: {before} -> {after}"
    if was.is_default != now.is_default:
        yield f"{now.name} is {'now' if now.is_default else 'no longer'} used when no jurisdiction is named."


def _report(pairs: Sequence[_Pair], news: Sequence[str], versions: Sequence[str]) -> Iterator[str]:
    moved = [pair for pair in pairs if any(change.kind == MEANING for change in pair.changes)]
    if not moved and not news:
        yield "No change in meaning."
    yield from _section("Editions", [line for text in news for line in wrapped(text, 2)])
    yield from _section("Changed in meaning", list(_by_part(pairs, MEANING)))
    yield from _section("Stricter or looser, for one transmitter", list(_effects(moved)))
    yield from _section("Citations", list(_citations(pairs)))
    yield from _section("Changed in words only", list(_by_part(pairs, WORDING)))
    yield from _section("Versions", versions)


def _section(title: str, lines: Sequence[str]) -> list[str]:
    return ["", title, *lines] if lines else []


def _by_part(pairs: Sequence[_Pair], kind: str) -> Iterator[str]:
    """A change that several editions share is given once."""
    editions: dict[tuple[str, str, tuple[str, ...]], list[str]] = {}
    for pair in pairs:
        own = [change for change in pair.changes if change.kind == kind]
        for subject, file in dict.fromkeys((change.subject, change.file) for change in own):
            texts = tuple(change.text for change in own if change.subject == subject)
            editions.setdefault((subject, file, texts), []).append(pair.name)
    for (subject, file, texts), names in editions.items():
        yield from wrapped(f"{subject} ({file}{f'; {_listed(names)}' if len(pairs) > 1 else ''})", 2, 6)
        yield from (line for text in texts for line in wrapped(text, 4))


def _listed(names: Sequence[str]) -> str:
    return ", ".join(dict.fromkeys(names))


def _effects(pairs: Sequence[_Pair]) -> Iterator[str]:
    editions: dict[tuple[str, ...], list[str]] = {}
    for pair in pairs:
        editions.setdefault(tuple(shifts(pair.old, pair.new)), []).append(pair.name)
    for texts, names in editions.items():
        yield from wrapped(_listed(names), 2)
        for text in texts or ["No check moves, at the frequencies and distances tried."]:
            yield from wrapped(text, 4)


def _citations(pairs: Sequence[_Pair]) -> Iterator[str]:
    subjects: dict[str, list[str]] = {}
    for change in (change for pair in pairs for change in pair.changes if change.kind == CITATION):
        subjects.setdefault(change.text, []).append(change.subject.split()[-1])
    for text, names in subjects.items():
        yield from wrapped(text, 2, 4)
        yield from wrapped(f"in {_listed(names)}", 6, 0)


def _versions(pairs: Sequence[_Pair], redefined: set[str]) -> Iterator[str]:
    edited: dict[tuple[RuleFile, RuleFile], set[str]] = {}
    for pair in pairs:
        before = {file.id: file for file in pair.old.info.files}
        own = {f.id: (before[f.id], f) for f in pair.new.info.files if before.get(f.id, f).sha256 != f.sha256}
        for files in own.values():
            edited.setdefault(files, set()).update(
                [MEANING] if pair.new.info.jurisdiction in redefined else []
            )
        for change in pair.changes:
            # A part changes without its file where another file replaces it, or renames its citation.
            for files in [own[change.file]] if change.file in own else own.values():
                edited[files].add(change.kind)
    for (old, new), kinds in edited.items():
        yield from wrapped(f"{new.id}: {_version(old.version, new.version, kinds)}", 2)


def _version(old: str, new: str, kinds: set[str]) -> str:
    before, after = ([int(part[:100]) for part in version.split(".")] for version in (old, new))
    if after != before:
        return f"{old} -> {new}, {'raised' if after > before else 'LOWERED'}"
    if kinds - {WORDING}:
        what = "meaning" if MEANING in kinds else "citations"
        return f"still {old}. The version was NOT raised, but its {what} changed."
    return f"still {old}. The file changed, but not its meaning."
