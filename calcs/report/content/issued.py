"""What a report said of a case when it was issued. It carries this, so that a later release can tell what changed."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from calcs.report.content.entry import Entry
from calcs.report.content.wording import STATUS_WORDS
from calcs.version import __version__


class Outcome(NamedTuple):
    version: str
    verdict: str
    checks: dict[str, tuple[float | None, bool]]  # ratio, and whether it holds
    results: dict[str, tuple[Any, str]]  # the headline's: held, and as printed
    reasons: list[str]
    # What code knows each check and reason by, under its name or its words. Earlier releases recorded none.
    keys: dict[str, str] | None = None


def outcome_of(entry: Entry) -> Outcome:
    if (result := entry.calculated) is None:
        return Outcome(__version__, entry.verdict, {}, {}, [str(entry.error)])
    checks: dict[str, tuple[float | None, bool]] = {}
    keys = {str(reason): f"{reason.key}|{reason.subject}" for reason in result.warnings}
    for check in result.checks:
        name = f"{check.part}: {check.name}" if check.part else check.name
        while name in checks:
            name += " (again)"
        checks[name] = (check.ratio, bool(check.ok))
        keys[name] = f"{check.part}|{check.key}|{check.which}"
    held = {name: result.held(name) for name in result.calc.headline if name in result}
    results = {name: (v if isinstance(v, int | float) else str(v), result.text(name)) for name, v in held.items()}
    return Outcome(__version__, entry.verdict, checks, results, list(result.warnings), keys)


def issued(entry: Entry) -> dict[str, Any]:
    return outcome_of(entry)._asdict()


def read_issued(record: Mapping[str, Any]) -> Outcome | None:
    """None if there is no record, or it is damaged."""
    try:
        checks = {name: (None if r is None else float(r), bool(ok)) for name, (r, ok) in record["checks"].items()}
        results = {name: (held, str(text)) for name, (held, text) in record["results"].items()}
        reasons = [*map(str, record["reasons"])]
        keys = None if record.get("keys") is None else {words: str(key) for words, key in record["keys"].items()}
        outcome = Outcome(str(record["version"]), record["verdict"], checks, results, reasons, keys)
        return outcome if outcome.verdict in STATUS_WORDS else None
    except (AttributeError, KeyError, TypeError, ValueError, OverflowError):
        return None
