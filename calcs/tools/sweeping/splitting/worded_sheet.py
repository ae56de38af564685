"""An array sheet that keeps its messages unfilled, so that a few of its cases can be given Results without steps."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import lru_cache, partial
from types import MappingProxyType
from typing import Any, NamedTuple

import numpy as np

from calcs.core.declaration import Declaration
from calcs.core.formatting import fill, value_text
from calcs.core.kinds import TEXT, System
from calcs.core.messages import Message
from calcs.core.records import Check, Term
from calcs.core.result import Result
from calcs.core.review import Reviewed
from calcs.tools.sweeping.splitting.array_sheet import ArraySheet, Worst
from calcs.tools.sweeping.splitting.varying import PLACEHOLDER


class _Message(NamedTuple):
    holds: Any
    template: str
    terms: Mapping[str, Term]
    key: str = ""
    subject: str = ""


_SILENT = _Message(False, "", {})


@lru_cache(maxsize=1024)
def _fields(template: str) -> list[str]:
    return [name for name in re.findall(r"\{(\w+)\}", template) if name.isidentifier()]


class WordedSheet(ArraySheet):
    def __init__(self, inputs: dict[str, Term], system: System, size: int) -> None:
        super().__init__(inputs, system, size)
        self._messages: dict[str, list[_Message]] = {"warnings": [], "notes": []}
        self._advice: list[_Message] = []  # one for each check

    def _message(
        self, holds: Any, template: str, key: str = "", subject: str = "", words: Mapping[str, Any] = {}
    ) -> _Message:
        if not (np.count_nonzero(holds) if isinstance(holds, np.ndarray) else holds):
            return _SILENT
        terms = {
            name: Term(name, words[name], TEXT) if name in words else self._peek(name) for name in _fields(template)
        }
        return _Message(holds, template, terms, key, self._keyed("", key, subject, template).subject)

    def warn(
        self, condition: Any, template: str, *, key: str = "", subject: str = "", words: Mapping[str, Any] = {}
    ) -> None:
        super().warn(condition, template, key=key, subject=subject)
        if (message := self._message(condition, template, key, subject, words)).template:
            self._messages["warnings"].append(message)

    def remark(self, condition: Any, template: str, *, key: str = "", subject: str = "") -> None:
        if (message := self._message(condition, template, key, subject)).template:
            self._messages["notes"].append(message)

    def _record(self, name: str, *fields: Any, **labels: Any) -> None:
        super()._record(name, *fields, **labels)
        check = self._checks[-1]
        self._advice.append(self._message(np.logical_not(check.ok), check.advice))

    def _results(self, calc: Declaration, places: Any, reviewed: Reviewed) -> list[Callable[..., Result]]:
        """For each of `places`, what makes its Result from its held inputs. It holds none of the long arrays."""

        def cut(value: Any) -> Any:
            if isinstance(value, Worst):
                return _Each(value.texts(places))
            if not isinstance(value, np.ndarray | np.generic):
                return value
            return _Each(np.asarray(value)[places].tolist()) if value.ndim else value.item()

        def term(found: Term | None) -> Any:
            return found and Term(found.name, cut(found.value), found.kind)

        def message(found: _Message) -> _Message:
            return (
                found
                if found is _SILENT
                else found._replace(holds=cut(found.holds), terms={name: term(t) for name, t in found.terms.items()})
            )

        kept = _Kept(
            Result(
                calc,
                self._system,
                unconfirmed=tuple(dict.fromkeys(self._unconfirmed)),
                from_example=reviewed.from_example,
            ),
            [term(self._terms[name]) for name in (*calc.declared, *calc.results) if name in self._terms],
            [
                replace(c, ratio=cut(c.ratio), ok=cut(c.ok), demand=term(c.demand), capacity=term(c.capacity))
                for c in self._checks
            ],
            [*map(message, self._advice)],
            {kind: [*map(message, messages)] for kind, messages in self._messages.items()},
            [(made.assumption.input, cut(made.other), cut(made.holds)) for made in reviewed.assumed],
        )
        worded = (m.template for messages in (kept.advice, *kept.messages.values()) for m in messages)
        return (
            [] if any(PLACEHOLDER in text for text in worded) else [partial(kept.result, n) for n in range(len(places))]
        )


class _Each(list[Any]):
    """A value for each of the cases kept."""


class _Kept(NamedTuple):
    common: Result
    terms: list[Term]
    checks: list[Check]
    advice: list[_Message]
    messages: dict[str, list[_Message]]
    assumed: list[tuple[str, Any, Any]]

    def result(self, place: int, values: Mapping[str, Any]) -> Result:
        calc, units = self.common.calc, self.common.units

        def one(value: Any) -> Any:
            return value[place] if type(value) is _Each else value

        def term(found: Any) -> Any:
            if found is None or type(found.value) is not _Each:
                return found
            return Term(found.name, values.get(found.name, found.value[place]), found.kind)  # as it was typed

        def text(message: _Message) -> str:
            if not one(message.holds):
                return ""
            terms: dict[str, Term] = {name: term(found) for name, found in message.terms.items()}
            filled = fill(message.template, units, lambda name: value_text(*terms[name][1:], units))
            return Message(filled, message.key, message.subject, message.template)

        def check(c: Check, advice: _Message) -> Check:
            ratio = None if (found := one(c.ratio)) in (None, np.inf) else float(found)
            compared = term(c.demand), term(c.capacity)
            return Check(
                c.name,
                ratio,
                bool(one(c.ok)),
                c.reference,
                *compared,
                text(advice),
                c.part,
                c.detailing,
                c.key,
                c.which,
            )

        said: Any = {
            kind: tuple(dict.fromkeys(filter(None, map(text, found)))) for kind, found in self.messages.items()
        }
        return replace(
            self.common,
            inputs=calc.complete(values),
            terms=MappingProxyType({found.name: term(found) for found in self.terms}),
            checks=tuple(map(check, self.checks, self.advice)),
            assumed=MappingProxyType({name: one(other) for name, other, holds in self.assumed if one(holds)}),
            own_job=True,
            **said,
        )
