"""Fill in what a rule file may leave out, from the file itself and from the edition that it builds on."""

from collections.abc import Mapping
from typing import Any

_INHERITED = ("summary", "manual_statements", "shown_units", "kind", "identifiers", "versions")

Files = Mapping[str, Mapping[str, Any]]
"""The data of rule files, by id."""


def completed(name: str, files: Files, above: tuple[str, ...] = ()) -> dict[str, Any]:
    data = {"document": files[name]["title"], **files[name]}
    if "edition" not in data:
        return data
    edition = {"title": data["title"], **data["edition"]}
    if "jurisdiction" in data:
        data["jurisdiction"] = {"default_edition": edition["name"], **data["jurisdiction"]}
        edition.setdefault("jurisdiction", data["jurisdiction"]["name"])
    bases = [used for used in data.get("uses", ()) if "edition" in files.get(used, ()) and used not in above]
    if bases and len(above) < len(files):
        base = completed(bases[0], files, (*above, name))["edition"]
        if (
            "jurisdiction" in base
            and edition.setdefault("jurisdiction", base["jurisdiction"]) == base["jurisdiction"]
        ):
            edition = {key: base[key] for key in _INHERITED if key in base} | edition
    return data | {"edition": edition}


def successor_of(name: str, files: Files) -> str | None:
    """The edition that says it supersedes this file's."""
    own = files[name]["edition"]
    editions = (data["edition"] for data in files.values() if "edition" in data)
    wanted = own.get("jurisdiction"), own["name"]
    later = [e for e in editions if (e.get("jurisdiction"), e.get("supersedes")) == wanted and e is not own]
    return later[-1]["name"] if later else None
