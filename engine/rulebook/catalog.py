"""A rulebook: its jurisdictions, and the choice of an edition by name, by date or by default."""

import datetime
from collections.abc import Callable, Iterable

from engine.devices.keys import Key
from engine.errors import InputError
from engine.rulebook.editions import EditionInfo, Jurisdiction
from engine.rulebook.program import Edition
from engine.rulebook.sources import Source


class Rulebook:
    """Checked and compiled rules. Made by `engine.load_rules`."""

    def __init__(
        self,
        jurisdictions: tuple[Jurisdiction, ...],
        editions: Iterable[Edition] = (),
        sources: tuple[Source, ...] = (),
        fetch: Callable[[EditionInfo], Edition] | None = None,
    ) -> None:
        """`fetch` gives an edition that is not among `editions`, when it is first used.

        It must be picklable.
        """
        self.jurisdictions, self.sources, self._fetch = jurisdictions, sources, fetch
        self._infos = {
            (i.jurisdiction, i.name): i for entry in jurisdictions for i in (*entry.editions, entry.caps) if i
        }
        self._editions = {(each.info.jurisdiction, each.info.name): each for each in editions}
        self._by_name = {
            name.casefold(): entry for entry in jurisdictions for name in (entry.name, *entry.aliases)
        }

    @property
    def inputs(self) -> tuple[Key, ...]:
        """The keys that its files add to device files."""
        return tuple(dict.fromkeys(key for info in self._infos.values() for key in info.inputs))

    def edition(self, jurisdiction: str, name: str) -> Edition:
        """By its exact names."""
        key = jurisdiction, name
        if key not in self._editions and self._fetch:
            self._editions.setdefault(key, self._fetch(self._infos[key]))
        return self._editions[key]

    def editions(self, with_caps: bool = False) -> list[Edition]:
        """All of them, by jurisdiction and then by age."""
        return [self.edition(*key) for key, info in self._infos.items() if with_caps or not info.holds_caps]

    def caps(self, jurisdiction: str) -> Edition | None:
        """Its caps on power by band. Of several such files, a user's stands."""
        info = self._by_name[jurisdiction.casefold()].caps
        return self.edition(info.jurisdiction, info.name) if info else None

    def named(self, name: str) -> Edition:
        """As `select`, but a jurisdiction's caps can be named too."""
        caps = (
            key
            for key, info in self._infos.items()
            if info.holds_caps and ":".join(key).casefold() == name.casefold()
        )
        return self.edition(*key) if (key := next(caps, None)) else self.select(name)

    def successor(self, edition: Edition) -> Edition | None:
        """The newest one, however many steps away it is."""
        info = edition.info
        if not info.superseded_by:
            return None
        names = [info.name]
        while (later := self._infos[info.jurisdiction, names[-1]].superseded_by) and later not in names:
            names.append(later)
        return self.edition(info.jurisdiction, names[-1])

    def select(
        self,
        jurisdiction: str | None,
        edition: str | int | None = None,
        as_of: datetime.date | str | None = None,
    ) -> Edition:
        """`jurisdiction` may carry its edition after a colon."""
        if jurisdiction is None:
            jurisdiction = next((entry.name for entry in self.jurisdictions if entry.is_default), "")
        name, _, suffix = str(jurisdiction).partition(":")
        entry = self._by_name.get(name.strip().casefold())
        if entry is None:
            known = "; ".join(
                f"{entry.name} (also {', '.join(entry.aliases)})" if entry.aliases else entry.name
                for entry in self.jurisdictions
            )
            raise InputError(f"There is no jurisdiction '{name}'. Choose from: {known}.", code="unknown-name")
        if edition is None and as_of is None and not suffix:
            return self.edition(entry.name, entry.default_edition)
        wanted = {str(text).strip().casefold() for text in (suffix or None, edition) if text is not None}
        full = {alias.casefold(): info.name.casefold() for info in entry.editions for alias in info.aliases}
        full |= {info.name.casefold(): info.name.casefold() for info in entry.editions}
        wanted = {full.get(text, text) for text in wanted}
        if len(wanted) > 1:
            raise InputError(
                f"'{jurisdiction}' and edition '{edition}' disagree. Name the edition once.", code="conflict"
            )
        candidates = [info for info in entry.editions if not wanted or info.name.casefold() in wanted]
        if not candidates:
            raise InputError(
                f"{entry.name} has no edition '{suffix or edition}'. {_listing(entry)}", code="unknown-name"
            )
        if as_of is not None:
            day = iso_day(as_of)
            candidates = [
                i for i in candidates if (i.in_force_from or day) <= day <= (i.in_force_until or day)
            ]
            if not candidates:
                subject = (
                    f"Edition '{suffix or edition}' of {entry.name} was not"
                    if wanted
                    else f"No edition of {entry.name} was"
                )
                raise InputError(f"{subject} in force on {day}. {_listing(entry)}")
        chosen = self.edition(entry.name, candidates[-1].name)
        return chosen if as_of is None else chosen.on(iso_day(as_of))

    def select_each(
        self, jurisdictions: Iterable[str], as_of: datetime.date | str | None = None
    ) -> list[Edition]:
        """Each edition once. `all` stands for every jurisdiction."""
        names = []
        for name in jurisdictions:
            every = str(name).strip().casefold() == "all"
            names += [entry.name for entry in self.jurisdictions] if every else [name]
        return list(dict.fromkeys(self.select(name, as_of=as_of) for name in names))


def dates(info: EditionInfo) -> str:
    """Such as `from 2015-03-19 to 2024-12-14`."""
    parts = [
        f"{word} {day}" for word, day in (("from", info.in_force_from), ("to", info.in_force_until)) if day
    ]
    return " ".join(parts) or "undated"


def _listing(entry: Jurisdiction) -> str:
    return f"Its editions are: {'; '.join(f'{info.name} ({dates(info)})' for info in entry.editions)}."


def iso_day(value: datetime.date | str) -> str:
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    try:
        return datetime.date.fromisoformat(str(value).strip()).isoformat()
    except ValueError:
        raise InputError(
            f"'{value}' is not a date. Write it as year-month-day, such as 2025-01-31."
        ) from None
