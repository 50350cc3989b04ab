"""Give each row of a device a name of its own, and the rows under one merged name a radio."""

from collections import Counter
from collections.abc import Sequence

from engine.drafting.modes import merge_modes
from engine.drafting.records import Record
from engine.drafting.vocabulary import families
from engine.sources.cells import excerpt

_NAME_LENGTH = 200


def name_records(records: Sequence[Record]) -> list[str]:
    """Set each record's `name` and `radio` keys, and return remarks on what that assumed."""
    titles = _with_titles(records)
    names = list(titles)
    # A name that is also another row's radio needs telling apart, as much as a repeated one does.
    taken = {record.keys.get("radio") for record in records}
    for step in range(2):
        counts = Counter(names)
        for index, record in enumerate(records):
            name = names[index]
            if not name or counts[name] > 1 or (name in taken and record.keys.get("radio") != name):
                extra = record.qualifiers if step == 0 else record.keys.get("frequency", ())[:1]
                names[index] = " ".join((name, *extra)).strip() or "Transmitter" * step
    counts, seen = Counter(names), Counter[str]()
    for record, name in zip(records, names, strict=True):
        unique = name
        while (unique == name and counts[name] > 1) or (unique != name and unique in counts):
            seen[name] += 1
            unique = f"{name} ({seen[name]})"
        record.keys["name"] = excerpt(unique, 2 * _NAME_LENGTH)
    return merge_modes(records, titles)


def _with_titles(records: Sequence[Record]) -> list[str]:
    """A name that several tables or sections have is told apart by what heads them."""
    names = [record.name or _name_from_above(record) for record in records]
    for above in ([record.section for record in records], [record.title for record in records]):
        places: dict[tuple[str, str], set[str]] = {}
        keys = [
            (name, str(record.keys.get("frequency"))) for name, record in zip(names, records, strict=True)
        ]
        for key, own in zip(keys, above, strict=True):
            places.setdefault(key, set()).add(own)
        shared = {name for (name, _), own in places.items() if len(own) > 1}
        names = [
            (f"{name} ({own})" if name else own) if name in shared and own else name
            for name, own in zip(names, above, strict=True)
        ]
    return names


def _name_from_above(record: Record) -> str:
    return record.section or (record.title if families(record.title) else "")
