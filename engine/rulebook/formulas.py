"""Ways to look into formulas and messages as they were written."""

import re
from collections.abc import Iterator

from engine.rulebook.model import Tree

NAME = r"[A-Za-z_][A-Za-z0-9_]*(?:\.[A-Za-z_][A-Za-z0-9_]*)?"
PLACEHOLDER = re.compile(rf"\{{({NAME})\}}")
"""A value to be put into a message: `{separation}`."""


def leaves(tree: Tree) -> Iterator[Tree]:
    """The numbers, names and references of a formula, from left to right."""
    branches = [part for part in tree[1:] if isinstance(part, tuple)]
    if not branches:
        yield tree
    for branch in branches:
        yield from leaves(branch)


def bare_name(tree: Tree) -> str | None:
    """The name, where a formula is nothing else."""
    return str(tree[1]) if tree[0] == "name" else None
