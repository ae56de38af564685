"""A case: a calc's name with its inputs, as a JSON or TOML file or inside a report."""

import datetime
import json
import math
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from calcs.core.calc import Calc, read_system
from calcs.core.errors import Refusal, suggestion
from calcs.core.kinds import System
from calcs.core.load_cases import under_load_cases
from calcs.core.records import LoadCase
from calcs.core.result import Result
from calcs.core.sheet import Progress
from calcs.files.carried import carried_cases, is_report
from calcs.files.logo import on_disk
from calcs.files.structured import parse_structured
from calcs.files.text import is_legacy, read_bytes
from calcs.registry import SUPPLY_IT, calc

FORMAT = 1
LARGEST_FILE = 5_000_000
LARGEST_REPORT = 500_000_000
_REPORTS = (".pdf", ".docx", ".html", ".htm")
MOST_LOAD_CASES = 20_000
KEYS = (
    "format",
    "calc",
    "name",
    "units",
    "project",
    "inputs",
    "load_cases",
    "defaulted",
    "review",
    "notes",
    "source_hash",
)
PROJECT_FIELDS = ("name", "number", "location", "engineer", "checker", "date", "revision", "firm")
LOGO = "logo"  # the title block's one field that is not text


@dataclass(frozen=True)
class Case:
    calc: str
    inputs: Mapping[str, Any] = field(default_factory=dict)
    name: str = ""
    units: System = "US"
    project: Mapping[str, str] = field(default_factory=dict)
    review: tuple[str, ...] = ()  # reasons that came of its table, such as an unused column; a report carries them
    notices: tuple[str, ...] = field(default=(), compare=False)  # how its file was read
    load_cases: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)  # name: entries that replace `inputs`
    notes: tuple[str, ...] = ()  # where its forces came from; a report carries them
    issued: Mapping[str, Any] = field(default_factory=dict, compare=False)  # what the report that carries it said
    source_hash: str = ""  # of a user's own calc, when the case was saved

    def run(self, progress: Progress | None = None, *, own_job: bool | None = None) -> Result:
        """Calculate. Bad inputs give a refused result; an unknown calc raises Refusal."""
        found = self.find()
        if not self.load_cases:
            result = found.attempt(self.inputs, self.units, progress, own_job=own_job)
        else:
            try:
                result = under_load_cases(found, found.read(self.inputs), self.loads(), self.units, progress, own_job)
                result = result.with_warnings(self.doubts())
            except Refusal as refusal:
                result = Result(found, self.units, refusal=refusal)
        result, notes = result.with_warnings(self.reasons()), (*self.notices, *self.notes)
        return replace(result, notes=(*notes, *result.notes)) if notes else result

    def find(self) -> Calc:
        try:
            return calc(self.calc)
        except Refusal as unknown:
            if self.source_hash and unknown.cause.startswith("there is no"):
                raise Refusal("calc", f"{self.calc} is the user's own, and is not loaded. {SUPPLY_IT}") from None
            raise

    def reasons(self) -> tuple[str, ...]:
        """For review, which come of how the case was saved."""
        return (*calc(self.calc).changed_since(self.source_hash), *self.review) if self.source_hash else self.review

    def loads(self) -> tuple[LoadCase, ...]:
        """The load cases as held values."""
        found, read = calc(self.calc), []
        for name, entries in self.load_cases.items():
            try:
                read.append(LoadCase(name, dict.fromkeys(entries) | found.read(entries)))
            except Refusal as refusal:
                raise Refusal(refusal.name, f"{refusal.cause} (load case “{name}”)") from None
        return tuple(read)

    def doubts(self) -> list[str]:
        found = calc(self.calc)
        return [doubt for entries in (self.inputs, *self.load_cases.values()) for doubt in found.doubts(entries)]

    def as_table(self) -> dict[str, Any]:
        table = {"format": FORMAT, "calc": self.calc, "name": self.name, "units": self.units}
        table |= {"project": dict(self.project), "inputs": dict(self.inputs)}
        loads = {name: dict(entries) for name, entries in self.load_cases.items()}
        optional = {"load_cases": loads, "review": list(self.review), "notes": list(self.notes)}
        optional["source_hash"] = self.source_hash
        return table | {key: value for key, value in optional.items() if value}

    def saved_table(self) -> dict[str, Any]:
        """The case with its defaults written out, so that a later change of defaults cannot alter it."""
        found = calc(self.calc)
        given = {
            name: _plain(found, name, entry, self.units) for name, entry in self.inputs.items() if entry is not None
        }
        defaults = {d.name: d.entry(d.default_value, self.units) for d in found.inputs if d.default is not None}
        inputs = {name: defaults.get(name) for name in found.declared if name in defaults or name in given} | given
        table: dict[str, Any] = self.as_table()
        table |= {"inputs": inputs, "defaulted": [name for name in defaults if name not in given]}
        if found.source_hash:
            table.setdefault("source_hash", found.source_hash)
        for entries in table.get("load_cases", {}).values():
            entries |= {name: _plain(found, name, e, self.units) for name, e in entries.items() if e is not None}
        return table

    def saved(self) -> bytes:
        """A JSON case file that holds every input."""
        return (json.dumps(self.saved_table(), indent=2, ensure_ascii=False) + "\n").encode(errors="replace")


class Found(NamedTuple):
    """A case from a file. With a refusal, it cannot be run, and holds only what could be read."""

    case: Case
    refusal: Refusal | None = None


def _plain(found: Calc, name: str, entry: Any, units: System) -> Any:
    """An entry as JSON can hold it: as it was typed, if it was."""
    if isinstance(entry, str | int) or (isinstance(entry, float) and math.isfinite(entry)):
        return entry
    try:
        return found.input(name).saved(found.input(name).read(entry), units)
    except Refusal:
        return _as_json(entry)


def _as_json(value: Any) -> Any:
    """What JSON cannot hold, such as a date or NaN, becomes text."""
    return json.loads(json.dumps(value, default=str, skipkeys=True), parse_constant=str)


def cases_to_carry(cases: Iterable[Found]) -> bytes:
    """What a report holds so that it can be rerun. A case that could not be read keeps its refusal."""
    tables: list[dict[str, Any]] = [
        _table_to_carry(*found) | ({"issued": found.case.issued} if found.case.issued else {}) for found in cases
    ]
    logos: dict[str, int] = {}
    for index, project in enumerate(table["project"] for table in tables):
        if project.get(LOGO) and (first := logos.setdefault(project[LOGO], index)) != index:
            project[LOGO] = {"as": first}  # a picture is carried once
    return json.dumps(tables, indent=1).encode()


def _table_to_carry(case: Case, refusal: Refusal | None) -> dict[str, Any]:
    if refusal is None:
        return case.saved_table()
    try:
        table = case.saved_table()
    except Refusal:  # no such calc
        table = _as_json(case.as_table())
    return table | {"refused": [refusal.name, refusal.cause]}


def read_case(path: str | Path) -> Case:
    return _only_case(read_cases(path), str(path))


def read_cases(path: str | Path) -> list[Found]:
    content = _content(Path(path))
    cases = parse_cases(content, str(path))
    if not is_report(content) and (logo := (case := cases[0].case).project.get(LOGO)):
        return [Found(replace(case, project={**case.project, LOGO: on_disk(logo, Path(path).parent)}))]
    return cases


def _content(path: Path) -> bytes:
    return read_bytes(path, LARGEST_REPORT if path.suffix.lower() in _REPORTS else LARGEST_FILE)


def parse_case(content: bytes, file_name: str) -> Case:
    """The case in a case file, or in a report of one case."""
    return _only_case(parse_cases(content, file_name), file_name)


def _only_case(cases: list[Found], file_name: str) -> Case:
    (case, refusal), *others = cases
    if others:
        raise Refusal(file_name, f"holds {len(others) + 1} cases, and one is needed here")
    if refusal:
        raise refusal
    return case


def parse_cases(content: bytes, file_name: str) -> list[Found]:
    """The one case of a case file, or all those of a report. The content decides which, not the extension."""
    if is_report(content):
        tables = parse_structured(carried_cases(content, file_name), file_name, is_json=True)
        if not (tables and isinstance(tables, list) and all(isinstance(table, dict) for table in tables)):
            raise Refusal(file_name, "is damaged: its cases cannot be read")
        for table in tables:
            match table:
                case {"project": {"logo": {"as": int(first)}} as project}:
                    with suppress(LookupError, TypeError):
                        project[LOGO] = tables[first]["project"][LOGO]
        return [_carried(table) for table in tables]
    try:
        table = parse_structured(content, file_name, is_json=file_name.lower().endswith(".json"))
    except Refusal:
        if file_name.lower().endswith((".xlsx", ".xls", ".csv", ".tsv")):
            raise Refusal(file_name, "is a table, not a case; give it to `steelbook schedule`") from None
        raise
    if not isinstance(table, dict):
        raise Refusal(file_name, "must hold one case, with `calc` and `inputs`")
    notices = (
        f"{Path(file_name).name} is not UTF-8, and was read as Windows-1252. If a name looks wrong, save it as UTF-8.",
    )
    return [Found(replace(case_from_table(table), notices=notices if is_legacy(content) else ()))]


def _carried(table: dict[str, Any]) -> Found:
    refused, issued = table.pop("refused", None), table.pop("issued", None)
    try:
        case = replace(case_from_table(table), issued=issued if isinstance(issued, dict) else {})
    except Refusal as refusal:
        return Found(Case(str(table.get("calc", "")), name=str(table.get("name", ""))), refusal)
    match refused:
        case [name, cause]:
            return Found(case, Refusal(str(name), str(cause)))
    return Found(case)


def case_from_table(table: Mapping[str, Any]) -> Case:
    version = table.get("format", FORMAT)
    if str(version).strip() not in (str(FORMAT), f"{FORMAT}.0"):
        newer = isinstance(version, int) and version > FORMAT
        raise Refusal("format", f"{version} needs a newer steelbook" if newer else f"must be {FORMAT}")
    for key in table:
        if key not in KEYS:
            raise Refusal(key, "is not a key of a case" + (suggestion(key, KEYS, 0.7) or "; inputs go under `inputs`"))
    if not isinstance(table.get("calc"), str):
        raise Refusal("calc", "the case must name its calc; `steelbook list` shows them all")
    return Case(
        calc=table["calc"],
        inputs=_chosen_inputs(table),
        name=_text("name", table.get("name")),
        units=read_system(table.get("units") or "US"),
        project=read_project(_subtable(table, "project")),
        review=_texts("review", table.get("review")),
        load_cases=_load_cases(table.get("load_cases") or {}),
        notes=_texts("notes", table.get("notes")),
        source_hash=_text("source_hash", table.get("source_hash")),
    )


def _load_cases(given: Any) -> dict[str, dict[str, Any]]:
    """A table of them by name, or a list in which each has its `name`."""
    tables = list(given.values()) if isinstance(given, dict) else given
    if not (isinstance(tables, list) and all(isinstance(table, dict) for table in tables)):
        raise Refusal("load_cases", 'must give each one its name and its inputs, as under [load_cases."1.2D+1.6L"]')
    if len(tables) > MOST_LOAD_CASES:
        raise Refusal("load_cases", f"a case may have at most {MOST_LOAD_CASES:,}")
    names = list(given) if isinstance(given, dict) else [table.pop("name", "") for table in tables]
    cases: dict[str, dict[str, Any]] = {}
    for name, entries in zip((_text("load_cases", name).strip() for name in names), tables, strict=True):
        if not name or name in cases:
            raise Refusal("load_cases", f"two are called {name}" if name else "each needs a name")
        if any(isinstance(entry, dict) and "from" not in entry for entry in entries.values()):
            raise Refusal("load_cases", f'{name} holds a table; put a name with a point in quotes, as "1.4D"')
        cases[name] = entries
    return cases


def read_project(given: Mapping[str, Any]) -> dict[str, str]:
    """A title block's fields. A logo that is a Path, as no file or address can give, is that file."""
    fields = (*PROJECT_FIELDS, LOGO)
    for key in given:
        if key not in fields:
            hint = suggestion(key, fields) or f"; it has {', '.join(fields)}"
            raise Refusal(f"project.{key}", f"the title block has no such field{hint}")
    return {
        key: on_disk(str(value)) if key == LOGO and isinstance(value, Path) else _text(f"project.{key}", value)
        for key, value in given.items()
    }


def _chosen_inputs(table: Mapping[str, Any]) -> dict[str, Any]:
    """The inputs, less those under `defaulted` that still equal their default: any other keeps its saved value."""
    inputs, names = dict(_subtable(table, "inputs")), _texts("defaulted", table.get("defaulted"), "input names")
    with suppress(Refusal):  # an unknown calc or a bad entry is refused when the case is run
        declared = calc(table["calc"]).declared if names else {}
        for name in names:
            if (
                name in inputs
                and name in declared
                and declared[name].read(inputs[name]) == declared[name].default_value
            ):
                del inputs[name]
    return inputs


def _subtable(table: Mapping[str, Any], key: str) -> dict[str, Any]:
    found = table.get(key)
    if found is not None and not isinstance(found, dict):
        raise Refusal(key, "must be a table of names and values")
    return found or {}


def _text(name: str, value: Any) -> str:
    # A date or a job number is often typed without quotes.
    if value is not None and not isinstance(value, str | int | float | datetime.date):
        raise Refusal(name, "must be text")
    return "" if value is None else str(value).encode(errors="replace").decode()


def _texts(name: str, value: Any, what: str = "sentences") -> tuple[str, ...]:
    if value and not (isinstance(value, list) and all(isinstance(item, str) for item in value)):
        raise Refusal(name, f"must be a list of {what}")
    return tuple(_text(name, item) for item in value or ())
