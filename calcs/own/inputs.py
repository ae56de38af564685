"""A function's arguments as inputs. The example's value gives each its kind, its sign, its slider and its step."""

import ast
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from calcs.core.errors import Refusal, suggestion
from calcs.core.inputs import (
    EIGHTHS,
    LENGTH_STEP,
    NON_NEGATIVE,
    POSITIVE,
    SIGNED,
    SIXTEENTHS,
    Choice,
    Count,
    Increment,
    Input,
    Limits,
    Number,
    Switch,
)
from calcs.core.kinds import RATIO, Length, Span, Stress, System, kind_of
from calcs.core.origin import origin_of
from calcs.core.reading import LARGEST, split_quantity
from calcs.own.names import capitalised, spellings
from calcs.own.text import Text
from calcs.own.units import UNITS, kind_typed
from calcs.steel.grades import named_stress
from calcs.steel.shapes import ROUND, ShapeInput, shape
from calcs.typeset.symbols import symbol

# What latex2mathml and Typst both set as it stands.
PLAIN_WORDS = re.compile(r"[^\W_](?:[^\W_]|[ .,/()+-])*")
_CONVENTION = re.compile(r"method|(phi|Omega|gamma|φ|Ω|γ)(_.*)?")
_OPTIONS = ("between", "step", "signed")
_EXAMPLES = 'such as "400 kip", 0.65, "W14x99", True or ("LRFD", "ASD")'


@dataclass(frozen=True, eq=False)
class YesOrNo(Choice):
    """A switch that is held in words, since a step prints the test of it."""

    def _read(self, entry: Any) -> str:
        return "yes" if Switch(self.name, "", None)._read(entry) else "no"


@dataclass(frozen=True, eq=False)
class OwnNumber(Number):
    """Names the link behind a negative entry that it refuses, since two calcs' signs often differ."""

    def check(self, value: Any, system: System) -> None:
        try:
            super().check(value, system)
        except Refusal as refusal:
            if not (origin := origin_of(value)) or value >= 0:
                raise
            cause = f"{refusal.cause}. It is linked to {origin.place}: compare the two calcs' signs"
            raise Refusal(self.name, f"{cause}, and write -link(...) only where they are opposite") from None


def read_inputs(text: Text, definition: ast.FunctionDef) -> Iterator[tuple[ast.arg, Input]]:
    given = definition.args
    if given.vararg or given.kwarg:
        raise text.mistake(definition, 'Name each input, as in P_u="400 kip".')
    plain = [*given.posonlyargs, *given.args]
    arguments = [*plain, *given.kwonlyargs]
    defaults = [*[None] * (len(plain) - len(given.defaults)), *given.defaults, *given.kw_defaults]
    for argument, default in zip(arguments, defaults, strict=True):
        if default is None:
            raise text.mistake(argument, f"The input {argument.arg} needs an example's value, {_EXAMPLES}.")
        try:
            declared = _declared(argument.arg, default)
            declared.check(declared.default_value, "US")
            if declared.name == "method" and not isinstance(declared, Choice):
                raise ValueError('that name is kept for a choice, such as ("LRFD", "ASD")')
        except ValueError as error:
            cause = error.cause if isinstance(error, Refusal) else str(error)
            raise text.mistake(argument, f"The input {argument.arg} cannot be read: {cause.rstrip('.')}.") from None
        sharing = [other for other in arguments if other.lineno == argument.lineno]
        words, reference = text.comment(argument.lineno, default.end_lineno or argument.lineno)
        if len(sharing) > 1 and len(parts := words.split(";" if ";" in words else ",")) == len(sharing):
            words = parts[sharing.index(argument)].strip()
        is_labelled = symbol(argument.arg, spellings([argument.arg])).italic
        meaning = words or (declared.meaning.removeprefix("a ") if is_labelled else argument.arg.replace("_", " "))
        meaning = capitalised(meaning) + (f" [{reference}]" if reference else "")
        yield argument, declared.but(meaning=meaning, specific=_is_of_the_job(declared))


def _is_of_the_job(declared: Input) -> bool:
    """Whether to ask for review if it is left out. Nobody has said which are conventions, so few are taken to be."""
    is_a_convention = _CONVENTION.fullmatch(declared.name) and not declared.kind.us
    return bool(declared.default_value) and not is_a_convention


def _declared(name: str, default: ast.expr) -> Input:
    match default:
        case ast.Call(ast.Name(id="entry") | ast.Attribute(attr="entry"), [example], keywords):
            options = {keyword.arg or "": typed(keyword.value) for keyword in keywords}
            for option in options.keys() - _OPTIONS:
                raise ValueError(f"entry() takes {', '.join(_OPTIONS)}, not {option}{suggestion(option, _OPTIONS)}")
            return _number(name, typed(example), **options)
    match example := typed(default):
        case bool():
            return YesOrNo(name, "yes or no", "yes" if example else "no", ("yes", "no"))
        case tuple():
            if not all(isinstance(option, str) and PLAIN_WORDS.fullmatch(option) for option in example):
                raise ValueError("each option must be words in quotes, of letters, digits and . , / ( ) + -")
            if not example or len({option.casefold() for option in example}) < len(example):
                raise ValueError("its options must differ")
            return Choice(name, "choice", example[0], example)
        case str() if example.lstrip()[:1].isalpha() or example.upper().startswith("2L"):
            if named_stress(name, example):
                return _number(name, example)
            try:
                family = shape(example).family
            except ValueError as error:
                cure = 'For a choice, list the options: ("LRFD", "ASD"). For a grade, name the input F_y or F_u'
                raise ValueError(f"{error}. {cure}") from None
            return ShapeInput(name, "shape", example, ROUND if family in ROUND else (family,))
    return _number(name, example)


def typed(node: ast.expr) -> Any:
    """A value as it would be typed in a case file. `400 * kip` is "400 kip"."""
    match node:
        case ast.Constant(value=str() | int() | float() as value):
            return value
        case ast.UnaryOp(ast.USub(), operand) if isinstance(value := typed(operand), int | float):
            return -value
        case ast.Tuple(items) | ast.List(items):
            return tuple(map(typed, items))
        case ast.BinOp(left, ast.Div(), ast.Constant(value=int() | float() as divisor)) if divisor:
            if isinstance(value := typed(left), int | float):
                return value / divisor
        case ast.BinOp(left, ast.Mult() | ast.Div() as operator, right) if unit := unit_text(right):
            value, sign = typed(left), "*" if isinstance(operator, ast.Mult) else "/"
            if isinstance(value, str) and not isinstance(left, ast.Constant):
                return f"{value}{sign}{unit}"
            if isinstance(value, int | float):
                return f"{value!r} {unit}" if sign == "*" else f"{value!r} 1/{unit}"
    raise ValueError(f"write its value out, {_EXAMPLES}")


def unit_text(node: ast.expr) -> str:
    """A unit, or a power of one, as an entry spells it; empty for anything else."""
    match node:
        case ast.Name(id=name) if name in UNITS:
            return {"inch": "in", "metre": "m", "newton": "N"}.get(name, name)
        case ast.BinOp(ast.Name() as base, ast.Pow(), ast.Constant(value=int() as power)) if 0 < power < 10:
            return f"{unit_text(base)}^{power}" if unit_text(base) else ""
    return ""


def _number(name: str, example: Any, between: Any = None, step: Any = None, signed: bool = False) -> Number:
    if isinstance(example, bool | tuple):
        raise ValueError('entry() is for a number, such as entry("1 in", step="1/4 in")')
    if isinstance(example, str):
        is_a_grade = example.lstrip()[:1].isalpha() and named_stress(name, example)
        kind = kind_of(Stress) if is_a_grade else kind_typed(split_quantity(example)[1], example)
    else:
        kind = RATIO
    sort: type[Number] = Count if isinstance(example, int) else OwnNumber
    declared = sort(name, kind.name, example, kind, (0, 1), SIGNED)
    size = kind.shown(declared.default_value, "US")
    is_a_load = bool(kind.dimension.force) and kind is not kind_of(Stress)
    reach = 2.5 * abs(size) or (100.0 if is_a_load else 10.0)
    if signed or size < 0:
        declared = declared.but(span=(-reach, reach))
    elif is_a_load or size == 0 or not kind.us or kind.dimension.angle:
        declared = declared.but(span=(0.0, reach), limits=NON_NEGATIVE)
    else:
        declared = declared.but(span=(size / 4, reach), limits=POSITIVE)
    if size == 0:
        declared = declared.but(real=(0, LARGEST))
    if isinstance(declared, Count):
        declared = declared.but(span=(int(declared.span[0]) or min(int(size), 1), max(int(reach), 6)))
    if between is not None:
        declared = _within(declared, between)
    return declared.but(increment=_increment(declared, step))


def _within(declared: Number, between: Any) -> Number:
    if not (isinstance(between, tuple) and len(between) == 2):
        raise ValueError('between takes the least and the greatest value, as in between=("1/2 in", "4 in")')
    low, high = (declared.kind.shown(declared.read(end), "US") for end in between)
    if low >= high:
        raise ValueError("between must run from a lower value to a higher one")
    return declared.but(span=(low, high), limits=Limits(at_least=low, at_most=high), real=(0, LARGEST))


def _increment(declared: Number, step: Any) -> Increment | None:
    if step is not None:
        if declared.read(step) <= 0:
            raise ValueError("the step must be greater than zero")
        return Increment(str(step), str(step))
    if declared.kind is kind_of(Span):
        return Increment("3 in", "50 mm")
    if declared.kind is kind_of(Length):
        size = abs(declared.default_value)
        return SIXTEENTHS if 0 < size < 0.5 else EIGHTHS if size <= 3 else LENGTH_STEP
    return None
