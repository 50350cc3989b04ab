"""Mistype each number of the bundled rules in turn, and see that `rules check` catches every slip.

Run it as `python tests/mutation_run.py`. It lists the slips that got through, and then exits with 1.
"""

import dataclasses
import functools
import itertools
import re
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from decimal import Decimal
from typing import NamedTuple

import yaml

from engine.authoring.checking import check_sources
from engine.compiler.assembly import files_used, with_citations
from engine.compiler.build import compile_edition, entries
from engine.compiler.documents import RuleDocument, shelf_of
from engine.compiler.parts import read_grid, read_table
from engine.documents.located import parse_yaml
from engine.errors import RuleError
from engine.rulebook.sources import read_sources
from engine.rulestore import load_rules
from engine.selfchecks.checksums import check_checksums
from engine.selfchecks.examples import read_examples
from engine.selfchecks.reach import unreached
from engine.selfchecks.running import try_examples

SECTIONS = ("tables", "grids", "quantities", "conditions", "checks", "sums", "notes", "needs", "refuses")
PROSE = (
    *("title", "summary", "cite", "unit", "given", "message", "missing", "otherwise", "if_so", "if_not"),
    *("alternative", "in_force_from"),
    "exponent",  # It only suggests where to look for a margin, which no example can expect.
)
NUMBER = re.compile(r"(?<![\w.])(\d+(?:\.\d+)?)(?:e-?\d+)?(?![\w.])")


class Mutant(NamedTuple):
    path: str
    start: int
    old: str
    new: str

    def __str__(self):
        line = source_of(self.path).content.decode().count("\n", 0, self.start) + 1
        return f"rules/{self.path}:{line}: {self.old} typed as {self.new}"

    def source(self):
        text = source_of(self.path).content.decode()
        changed = text[: self.start] + self.new + text[self.start + len(self.old) :]
        return dataclasses.replace(source_of(self.path), content=changed.encode())


sources = functools.cache(read_sources)


def source_of(path):
    return next(source for source in sources() if source.path == path)


def slips(number):
    """1 % more and less, and each pair of digits swapped. Zero has none."""
    found = [f"{Decimal(number) * Decimal(factor):f}" for factor in ("1.01", "0.99")]
    for first, second in itertools.combinations([i for i, c in enumerate(number) if c != "."], 2):
        digits = list(number)
        digits[first], digits[second] = digits[second], digits[first]
        found.append("".join(digits))
    return [slip for slip in dict.fromkeys(found) if Decimal(slip) != Decimal(number)]


def formulas(node):
    """Every scalar that is not prose, so that a new key of the language is covered by default."""
    if isinstance(node, yaml.ScalarNode):
        yield node
    elif isinstance(node, yaml.SequenceNode):
        for item in node.value:
            yield from formulas(item)
    else:
        for key, value in node.value:
            if key.value not in PROSE:
                yield from formulas(value)


def mutants():
    found = []
    for source in sources():
        text = source.content.decode()
        for key, section in yaml.compose(text, yaml.BaseLoader).value:
            for node in formulas(section) if key.value in SECTIONS else ():
                for number in NUMBER.finditer(text, node.start_mark.index, node.end_mark.index):
                    found += [Mutant(source.path, number.start(), number[1], new) for new in slips(number[1])]
    return list(dict.fromkeys(found))


@functools.cache
def originals():
    files = entries(shelf_of(sources()), [])
    return files, {name: read_examples(file, load_rules().inputs) for name, file in files.items()}


def caught_quickly(source):
    """Some of the steps of `check`, on the one file and its editions, up to the first finding."""
    files, examples = originals()
    document = parse_yaml(source.content.decode().partition("\nexamples:")[0], source.file, RuleError)
    name, problems, marks, editions = document.data["id"], [], set(), []
    files = {key: dataclasses.replace(file, problems=problems) for key, file in files.items()}
    files[name] = dataclasses.replace(files[name], document=document, data=document.data)
    documents = {key: RuleDocument(source, file.document) for key, file in files.items()}
    for first in (file for file in files.values() if "edition" in file):
        chain = {file.data["id"]: file for file in with_citations(files_used(first, files))}
        if name not in chain:
            continue
        for table in chain[name].each("tables"):
            read_table(table)
        for grid in chain[name].each("grids"):
            check_checksums(read_grid(grid), chain[name])
        edition = None if problems else compile_edition(list(chain.values()), documents, problems, {})
        if problems:
            return True
        for key in dict.fromkeys((name, *chain)):
            if any(try_examples(key, examples[key], edition, files, marks)):
                return True
        editions.append(edition)
    written = {key: file.document for key, file in files.items()}
    gaps = (gap for edition in editions for gap in unreached(edition.rules, marks, written))
    return any(gap.place.file == source.file for gap in gaps)


def caught_by_check(source):
    return bool(check_sources([source if s.path == source.path else s for s in sources()]).problems)


def is_caught(mutant):
    source = mutant.source()
    return caught_quickly(source) or caught_by_check(source)


def main():
    started = time.monotonic()
    if any(map(caught_quickly, sources())) or check_sources(sources()).problems:
        return "The bundled rules do not pass as they are, so a catch would prove nothing."
    every = mutants()
    with ProcessPoolExecutor() as pool:
        caught = list(pool.map(is_caught, every, chunksize=20))
    survivors = [mutant for mutant, found in zip(every, caught, strict=True) if not found]
    for mutant in survivors:
        print(f"not caught: {mutant}")
    numbers = len({(mutant.path, mutant.start) for mutant in every})
    seconds = time.monotonic() - started
    print(f"{sum(caught)} of {len(every)} slips in {numbers} numbers caught in {seconds:.0f} s")
    return 1 if survivors else 0


if __name__ == "__main__":
    sys.exit(main())
