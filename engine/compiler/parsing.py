"""Turn a formula's text into a tree.

No character of a rule file reaches sympy or Python's parser. The text is cut into allowed tokens, and
every number and name becomes a placeholder of its own, so nothing can run, overflow or cancel.
"""

import ast
import functools
import math
import re
from typing import Any, TypeGuard

import sympy
from sympy.parsing.sympy_parser import parse_expr

from engine.compiler.pasted import COMMA, FLATTENED, typed
from engine.errors import suggestion
from engine.rulebook.expressions import (
    ALWAYS,
    NEVER,
    PI,
    Expression,
    Fact,
    Name,
    Number,
    OfCheck,
    Operation,
    apply,
)
from engine.rulebook.formulas import NAME
from engine.rulebook.operations import OPERATORS, OVER_THE_LIST
from engine.units import UNITS

MAX_LENGTH = 500
MAX_DEPTH = 24

FUNCTIONS = {name: each.arguments for name, each in OPERATORS.items() if each.arguments}
FUNCTIONS |= dict.fromkeys(OVER_THE_LIST, (1, 1))
"""The fewest and the most arguments of each."""
OUTCOMES = ("passes", "fails", "applies", "decides")
_CONSTANTS: dict[str, Expression] = {each.operator: each for each in (PI, ALWAYS, NEVER)}
_LOGIC = ("and", "or", "not")
RESERVED = frozenset(
    (
        *(name for name, each in OPERATORS.items() if each.is_reserved),
        *(*OVER_THE_LIST, *OUTCOMES, *_CONSTANTS, *_LOGIC, "ratio", "given", "is", "none"),
    )
)

_UNIT = "|".join(re.escape(name) for name in sorted(UNITS, key=len, reverse=True) if name)
_TOKEN = re.compile(
    rf"""(?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)(?:\s*(?P<unit>{_UNIT})(?![\w^]))?
    | (?P<asks>ratio|{"|".join(OUTCOMES)})\s*\(\s*(?P<check>[a-z0-9-]+)\s*\)
    | given\s*\(\s*(?P<given>{NAME})\s*\)
    | (?P<choice>{NAME})\s+is\s+(?P<negated>not\s+)?(?P<word>\w+)
    | (?P<name>{NAME})(?P<call>\s*\()?
    | (?P<sign><=|>=|\*\*|[-+*/^(),<>])""",
    re.VERBOSE | re.ASCII,
)
_COMPARISONS = {ast.LtE: "le", ast.Lt: "lt", ast.GtE: "ge", ast.Gt: "gt"}
_OPERATORS = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow)
_UNFINISHED = "this formula is incomplete. Look for a missing operator or bracket."


class FormulaError(Exception):
    """What is wrong with a formula, and the part of its text to underline, if not all."""

    def __init__(self, message: str, fragment: str = "") -> None:
        super().__init__(message)
        self.message = message
        self.fragment = fragment


class UnknownNameError(FormulaError):
    """Its fragment is the name."""


@functools.lru_cache(maxsize=4096)
def parse_formula(text: str) -> Expression:
    if len(text) > MAX_LENGTH:
        raise FormulaError(f"a formula may have {MAX_LENGTH} characters. Name its parts as quantities.")
    if grouped := re.search(r"(?<![\w.])[\d.]+(?:[,，]\d+)+", text) or re.search(r"\d,\d+", text):
        raise FormulaError(
            f"{COMMA.format(grouped[0])} Between two values, put a space after it.", grouped[0]
        )
    if flat := FLATTENED.search(text):
        meant = f"10^{typed(flat[1][2:])}"
        raise FormulaError(
            f"{flat[1]} may be {meant}, with its exponent fallen. Write {meant}, or else * for ×.", flat[1]
        )
    skeleton, leaves = _skeleton(typed(text))
    return _fill(_parse_skeleton(skeleton), leaves)


def _skeleton(text: str) -> tuple[str, list[Expression]]:
    """The formula with a placeholder for each leaf, and those leaves."""
    words: list[str] = []
    leaves: list[Expression] = []
    after_value = False
    rest = text.strip()
    while rest:
        token = _TOKEN.match(rest)
        if token is None:
            hint = " Compare with <=, <, >= or >, and a word with 'is'." if rest[0] in "=!" else ""
            raise FormulaError(
                f"'{rest[0]}' cannot stand in a formula, which is numbers, names, "
                f"+ - * / ^ and brackets.{hint}",
                rest[0],
            )
        rest = rest[token.end() :].lstrip()
        word = _word(token)
        starts_value = not isinstance(word, str) or (word.endswith("(") and token["name"] not in _LOGIC)
        if after_value and starts_value:
            raise FormulaError(
                f"an operator is missing before '{token.group()}', or it is no known unit. "
                "Write a product with *.",
                token.group(),
            )
        after_value = not isinstance(word, str) or word == ")"
        if not isinstance(word, str):
            if _in_decibels(word) and _ends_in_a_sign(words):
                word = Number(f"{words.pop().strip('+')}{word.digits}", word.unit)
            leaves.append(word)
            word = f"x{len(leaves) - 1}"
        words.append(word)
    return " ".join(words), leaves


def _in_decibels(tree: Expression) -> TypeGuard[Number]:
    return isinstance(tree, Number) and bool(UNITS[tree.unit].decibels)


def _ends_in_a_sign(words: list[str]) -> bool:
    """A plus or a minus that follows no value. It belongs to a decibel figure: -3 dB is a half, not -2."""
    return words[-1:] in (["+"], ["-"]) and not re.fullmatch(r"x\d+|\)", "".join(words[-2:-1]))


def _word(token: re.Match[str]) -> str | Expression:
    """A leaf, or the Python spelling of an operator."""
    if token["number"]:
        unit = token["unit"] or ""
        if not abs(float(token["number"])) < (1e3 if UNITS[unit].decibels else math.inf):
            raise FormulaError("this number is too large.", token["number"])
        return Number(token["number"], unit)
    if token["asks"]:
        return OfCheck(token["asks"], token["check"])
    if token["given"]:
        return Fact(token["given"])
    if token["choice"]:
        choice = Fact(token["choice"], token["word"])
        return apply("not", choice) if token["negated"] else choice
    if token["sign"]:
        return "**" if token["sign"] == "^" else token["sign"]
    name = token["name"]
    if name in _LOGIC:
        return f"{name} (" if token["call"] else name
    if not token["call"]:
        return _CONSTANTS.get(name, Name(name))
    if name not in FUNCTIONS:
        known = [*FUNCTIONS, *OUTCOMES, "ratio", "given"]
        if name in known:
            raise FormulaError(f"{name}( ) takes one name and nothing else.", name)
        raise FormulaError(f"there is no function '{name}'. {suggestion(name, known)}", name)
    return f"call_{name}("


def _fill(tree: Expression, leaves: list[Expression]) -> Expression:
    if isinstance(tree, Name):
        return leaves[int(tree.name[1:])]
    assert isinstance(tree, Operation)
    operands = [_fill(branch, leaves) for branch in tree.operands]
    if tree.operator in ("add", "sub", "neg") and (figure := next(filter(_in_decibels, operands), None)):
        raise FormulaError(
            f"{figure.digits} {figure.unit} stands for a factor here, so + and - cannot stand beside it. "
            "To add decibels, multiply by them; to take them off, divide.",
            figure.digits,
        )
    return apply(tree.operator, *operands)


@functools.lru_cache(maxsize=4096)
def _parse_skeleton(skeleton: str) -> Expression:
    try:
        root = ast.parse(skeleton, mode="eval").body
    except (SyntaxError, RecursionError, MemoryError):
        raise FormulaError(_UNFINISHED) from None
    level: list[ast.AST] = [root]
    for _ in range(MAX_DEPTH):
        level = [child for node in level for child in ast.iter_child_nodes(node)]
    if level:
        raise FormulaError("this formula is nested too deeply. Name its parts as quantities.")
    return _logic(root)


def _logic(node: ast.expr) -> Expression:
    """Sympy's parser has no `and`, `or` or chained comparison, so it is given the arithmetic between them."""
    if isinstance(node, ast.BoolOp):
        return apply("and" if isinstance(node.op, ast.And) else "or", *map(_logic, node.values))
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not):
        return apply("not", _logic(node.operand))
    if isinstance(node, ast.Compare):
        sides = [_arithmetic(side) for side in (node.left, *node.comparators)]
        links = [apply(_COMPARISONS[type(op)], *sides[i : i + 2]) for i, op in enumerate(node.ops)]
        return links[0] if len(links) == 1 else apply("and", *links)
    return _arithmetic(node)


def _arithmetic(node: ast.expr) -> Expression:
    source = _allowed(node)
    names: dict[str, Any] = {name: sympy.Symbol(name) for name in re.findall(r"x\d+", source)}
    names |= {name: sympy.Function(name) for name in re.findall(r"call_\w+", source)}
    classes = {"Add": sympy.Add, "Mul": sympy.Mul, "Pow": sympy.Pow, "__builtins__": {}}
    return _from_sympy(parse_expr(source, names, transformations=(), global_dict=classes, evaluate=False))


def _allowed(node: ast.expr) -> str:
    """The source of a piece of arithmetic, rebuilt from the allowed kinds of node alone."""
    if isinstance(node, ast.Name):
        return node.id
    if isinstance(node, ast.BinOp) and isinstance(node.op, _OPERATORS):
        sign = ("+", "-", "*", "/", "**")[_OPERATORS.index(type(node.op))]
        return f"({_allowed(node.left)} {sign} {_allowed(node.right)})"
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub | ast.UAdd):
        operand = _allowed(node.operand)
        return f"call_neg({operand})" if isinstance(node.op, ast.USub) else operand
    if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and not node.keywords:
        name = node.func.id.removeprefix("call_")
        fewest, most = FUNCTIONS[name]
        if not fewest <= len(node.args) <= most:
            wanted = f"{fewest} to {most} values" if most > 1 else "one value"
            raise FormulaError(f"{name}( ) takes {wanted}.", name)
        return f"call_{name}({', '.join(map(_allowed, node.args))})"
    if isinstance(node, ast.BoolOp | ast.Compare | ast.UnaryOp):
        raise FormulaError("a condition cannot stand inside arithmetic. Use a quantity with cases.")
    raise FormulaError(_UNFINISHED)


def _from_sympy(expression: Any) -> Expression:
    """Every number is a placeholder, so a literal -1 can only be sympy's way to subtract or divide."""
    if expression.is_Symbol:
        return Name(expression.name)
    if expression.is_Pow:
        return apply("pow", *map(_from_sympy, expression.args))
    if expression.is_Add or expression.is_Mul:
        first, *others = expression.args
        tree = _from_sympy(first)
        for other in others:
            if expression.is_Add and other.is_Mul and other.args[0] == -1:
                tree = apply("sub", tree, _from_sympy(sympy.Mul(*other.args[1:], evaluate=False)))
            elif expression.is_Mul and other.is_Pow and other.args[1] == -1:
                tree = apply("div", tree, _from_sympy(other.args[0]))
            else:
                tree = apply("add" if expression.is_Add else "mul", tree, _from_sympy(other))
        return tree
    return apply(expression.name.removeprefix("call_"), *map(_from_sympy, expression.args))
