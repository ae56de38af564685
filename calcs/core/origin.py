"""Where a linked input came from. Its held value carries this, so that a search, a sweep or a form keeps it."""

import copy
import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, ClassVar

SCRATCH = "scratch"  # in place of a calc's id
_OUTCOMES = {
    "pass": "passes",
    "review": "is for review",
    "fail": "fails",
    "info": "checks nothing",
    "unknown": "has no recorded verdict",
}
# A saved link's keys, and the fields that they fill.
_KEYS = {
    "value": "value",
    "from": "calc",
    "result": "result",
    "case": "case",
    "verdict": "verdict",
    "reason": "reason",
    "inputs": "inputs",
    "source_hash": "source_hash",
}


@dataclass(frozen=True)
class Origin:
    value: Any  # as an entry
    calc: str
    result: str  # its name there; a minus sign reverses it
    case: str = ""
    verdict: str = "unknown"
    reason: str = ""  # why that case is no clean pass
    inputs: Mapping[str, Any] = field(default_factory=dict)  # those that were entered there
    source_hash: str = ""
    doubt: str = ""  # what came of calculating a saved link's case again

    # Gives that doubt. Set by the package, since the core cannot find a calc.
    recheck: ClassVar[Callable[["Origin"], str]]

    @property
    def place(self) -> str:
        calc = "the scratch lines" if self.calc == SCRATCH else self.calc
        return f"{self.result} of {calc} “{self.case}”" if self.case else f"{self.result} of {calc}"

    @property
    def account(self) -> str:
        """Enough for a checker to find that calculation, or to repeat it."""
        entered = ", ".join(f"{name} = {entry}" for name, entry in self.inputs.items())
        if self.calc == SCRATCH:
            return f"{self.place} ({entered})" if entered else self.place
        own = f"; the user's own calc, SHA-256 {self.source_hash[:12]}…" if self.source_hash else ""
        return f"{self.place} ({entered or 'its example'}{own}), which {_OUTCOMES[self.verdict]}"

    def reasons(self, name: str) -> list[str]:
        """For review of the case whose input `name` this is."""
        start, found = f"{name} is linked to {self.place}, which", []
        if self.reason or self.verdict not in ("pass", "info"):
            outcome = "has a warning" if self.verdict in ("pass", "info") else _OUTCOMES[self.verdict]
            why = f" ({self.reason.rstrip('.')})" if self.reason else ""
            found.append(f"{start} {outcome}{why}. Settle that first, since this value may change.")
        return [*found, f"{start} {self.doubt}"] if self.doubt else found

    def as_table(self) -> dict[str, Any]:
        return {key: value for key, name in _KEYS.items() if (value := getattr(self, name)) not in ("", {})}


class Linking:
    """An entry that fetches its value from another calculation each time that it is read."""

    def fetch(self, kind: Any) -> Origin:
        raise NotImplementedError


def read_origin(entry: Any, kind: Any) -> Origin | None:
    """None unless the entry is a link: a live one, a saved table, or that table as JSON. Raises ValueError."""
    if isinstance(entry, Linking):
        return entry.fetch(kind)
    if isinstance(entry, str) and entry.startswith('{"'):
        try:
            entry = json.loads(entry)
        except (ValueError, RecursionError):
            raise ValueError("is a link that has been damaged") from None
    if not (isinstance(entry, dict) and "from" in entry):
        return None
    if not {"value", "result"} <= entry.keys() <= _KEYS.keys():
        raise ValueError(f"a saved link has the keys {', '.join(_KEYS)}; the first three are needed")
    types: dict[str, Any] = {"value": str | int | float, "inputs": dict}
    for key, value in entry.items():
        if not isinstance(value, types.get(key, str)) or (key == "verdict" and value not in _OUTCOMES):
            raise ValueError(f"the link's `{key}` cannot be read")
    if any(isinstance(inner, dict) or str(inner).startswith("{") for inner in entry.get("inputs", {}).values()):
        raise ValueError("the link's `inputs` must be plain values")
    fields = {_KEYS[key]: value for key, value in entry.items()}
    return Origin(**fields, doubt=Origin.recheck(Origin(**fields)))


class _Float(float):
    pass


class _Int(int):
    pass


class _Text(str):
    pass


def with_origin(value: Any, origin: Origin) -> Any:
    """The same held value, which remembers its origin. Arithmetic on it gives a plain one."""
    if isinstance(value, bool | tuple):
        raise ValueError("cannot be linked; only a number, a shape or a choice can")
    carriers = ((float, _Float), (int, _Int), (str, _Text))
    marked = next((carrier for plain, carrier in carriers if isinstance(value, plain)), copy.copy)(value)
    object.__setattr__(marked, "_origin", origin)
    return marked


def origin_of(value: Any) -> Origin | None:
    return getattr(value, "_origin", None)
