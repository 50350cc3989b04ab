"""Warnings on a folder's files: whose values they take, their versions, and those that are not read."""

import os
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from engine.authoring.doubts import Doubt
from engine.compiler.documents import guessed_encoding, parsed
from engine.compiler.reading import Entry
from engine.documents.decoding import decode, read_bytes
from engine.errors import Place, RuleError, some_of
from engine.rulebook.editions import full_name
from engine.rulebook.program import Edition
from engine.rulebook.sources import MAX_BYTES, Source, released_sources

_NO_MEANING = ("version", "examples", "jumps", "identities", "checksums", "intended")
_A_RULE_FILE = re.compile(rb"^id: .*^version: |^version: .*^id: ", re.MULTILINE | re.DOTALL)


def foreign(
    opened: Mapping[Edition, Mapping[str, Entry]], shipped: Sequence[Source], paths: Collection[str]
) -> Iterator[Doubt]:
    """A file belongs to the jurisdiction that it names or, if it is bundled, to the only one that uses it."""
    bundled = {parsed(source).data["id"] for source in shipped}
    users: dict[str, set[str]] = {}
    for edition, files in opened.items():
        for name in files.keys() & bundled if edition.info.files[0].id in bundled else ():
            users.setdefault(name, set()).add(edition.info.jurisdiction)
    documents: dict[str, str] = {}
    for name, file in (item for files in opened.values() for item in files.items()):
        if owner := _owner(file, users.get(name, ())):
            documents.setdefault(file.text("document").casefold(), owner)
    for edition, files in opened.items():
        own = edition.info.jurisdiction
        for file in (file for file in files.values() if file.document.file in paths):
            if _owner(file, ()) not in (own, None):
                continue
            for used in file.each("uses"):
                if (owner := _owner(files[used.data], users.get(used.data, ()))) not in (own, None):
                    cited = sorted(
                        {f.text("document") for n, f in files.items() if _owner(f, users.get(n, ())) == owner}
                    )
                    message = (
                        f"{used.data} belongs to {owner}, so {full_name(edition.info)} "
                        "inherits its values and cites "
                        f"{some_of(cited, 4)}. Use common-country, and write this country's own."
                    )
                    yield Doubt("foreign", used.data, message, used.place)
            if file.data["id"] not in bundled:
                yield from _foreign_citations(file, own, documents)


def _owner(file: Entry, users: Collection[str]) -> str | None:
    if "edition" in file or "jurisdiction" in file:
        return (
            file["edition"].text("jurisdiction") if "edition" in file else file["jurisdiction"].text("name")
        )
    return next(iter(users)) if len(users) == 1 else None


def _foreign_citations(entry: Entry, own: str, documents: Mapping[str, str]) -> Iterator[Doubt]:
    """Those that came along with a part that was copied."""
    if isinstance(entry.data, dict) and isinstance(entry.data.get("document"), str):
        document = entry.text("document")
        if (owner := documents.get(document.casefold(), own)) != own:
            message = f"{document} is a document of {owner}. Cite this country's own clause."
            yield Doubt("foreign", document, message, entry["document"].place)
    keys = (
        entry.data
        if isinstance(entry.data, dict)
        else range(len(entry.data))
        if isinstance(entry.data, list)
        else ()
    )
    for key in keys:
        yield from _foreign_citations(entry[key], own, documents) if key != "examples" else ()


def not_raised(own: Sequence[Source], shipped: Sequence[Source]) -> Iterator[Doubt]:
    """An edited copy of a bundled file, under a version that means the file as it was shipped."""
    known = [parsed(each).data for each in (*shipped, *(s for r in released_sources().values() for s in r))]
    for source in own:
        document = parsed(source)
        name, version = document.data["id"], document.data["version"]
        same = [data for data in known if (data["id"], data["version"]) == (name, version)]
        if same and all(_meaning(data) != _meaning(document.data) for data in same):
            message = f"this file differs from the bundled {name} {version}, but has that version. Raise it."
            yield Doubt("version", name, message, document.place(("version",)))


def _meaning(data: Mapping[str, object]) -> dict[str, object]:
    return {key: value for key, value in data.items() if key not in _NO_MEANING}


def guessed(own: Sequence[Source]) -> Iterator[Doubt]:
    for source in own:
        if guess := guessed_encoding(source):
            lines = decode(source.content, source.file, RuleError).split("\n")
            line = next((number for number, text in enumerate(lines) if not text.isascii()), 0)
            place = Place(source.file, line + 1, text=lines[line])
            yield Doubt("encoding", source.path, f"this file {guess}", place)


def passed_over(folder: Path, read: Collection[str]) -> Iterator[Doubt]:
    """Files that look like rule files by their name or their text, and are not read."""
    for parent, folders, names in os.walk(folder, followlinks=True):
        folders[:] = [name for name in folders if not name.startswith(".")]
        for path in (Path(parent, name) for name in sorted(names) if not name.startswith("._")):
            if str(path) not in read and path.suffix not in (".swp", ".md") and _is_like_rules(path):
                message = (
                    "this is not read: a rule file's name ends in .yaml and has no dot in front. "
                    "Rename it, or move it out."
                )
                yield Doubt("passed-over", path.name, message, Place(str(path), 1))


def _is_like_rules(path: Path) -> bool:
    if re.search(r"\.(?:ya?ml|ymal|yam)(?:\W|$)", path.name.casefold()):
        return True
    with suppress(RuleError):
        return bool(_A_RULE_FILE.search(read_bytes(path, RuleError, MAX_BYTES)[:5000].replace(b"\0", b"")))
    return False
