"""Load a rulebook: from memory, from the cache on disk, or by checking and compiling its files."""

import functools
import os
import threading

from engine.devices.fields import FurtherKeys
from engine.errors import InputError
from engine.rulebook import cache
from engine.rulebook.catalog import Rulebook
from engine.rulebook.editions import EditionInfo, Jurisdiction
from engine.rulebook.program import Edition
from engine.rulebook.sources import Source, read_sources

RulesArgument = Rulebook | str | os.PathLike[str] | None

_CATALOGUE = "catalogue"
COMPILING = threading.RLock()
"""Held while sympy or pint is at work, as neither is safe in threads."""


def load_rules(rules: RulesArgument = None) -> Rulebook:
    """The bundled rules, with the files of the folder `rules` laid over them.

    A folder is read again on every call, so edits take effect at once. To skip that, keep the
    rulebook and pass it as `rules=`.
    """
    if rules is None:
        return _bundled()
    if isinstance(rules, Rulebook):
        return rules
    if not isinstance(rules, str | os.PathLike):
        raise InputError(f"'rules' must be the path of a folder or a Rulebook, not {type(rules).__name__}.")
    return rulebook_of(read_sources(rules))


def further_keys(rules: RulesArgument) -> FurtherKeys:
    """The rules are loaded only if a device has a key that is not built in."""
    return lambda: load_rules(rules).inputs


@functools.cache
def _bundled() -> Rulebook:
    return rulebook_of(read_sources())


@functools.lru_cache(maxsize=8)
def rulebook_of(sources: tuple[Source, ...]) -> Rulebook:
    with COMPILING:
        if jurisdictions := cache.read(cache.key_of(_CATALOGUE, sources), tuple[Jurisdiction, ...]):
            return Rulebook(jurisdictions, (), sources, functools.partial(_stored, sources))
        return _compiled(sources)


def _stored(sources: tuple[Source, ...], info: EditionInfo) -> Edition:
    """If its entry has gone or is damaged, it is compiled again."""
    edition: Edition | None = cache.read(info.cache_key, Edition)
    return (
        edition
        if edition and edition.info == info
        else _compiled(sources).edition(info.jurisdiction, info.name)
    )


def _compiled(sources: tuple[Source, ...]) -> Rulebook:
    with COMPILING:
        from engine.compiler.build import compile_rules
        from engine.selfchecks.running import vetted

        jurisdictions, editions = compile_rules(sources, cached=True, vet=functools.partial(vetted, sources))
        cache.write(cache.key_of(_CATALOGUE, sources), jurisdictions)
    return Rulebook(jurisdictions, editions, sources)
