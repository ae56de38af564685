"""Changes some inputs of a TOML case in its own text, so that its comments and its layout stay."""

import json
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from calcs.core.errors import Refusal
from calcs.files.case import Case, parse_case
from calcs.files.text import decode

_VALUE = r"""(?:"[^"\n]*"|'[^'\n]*'|\{.*\}|[^\s,#{}]+)"""


def with_inputs(content: bytes, file_name: str, inputs: Mapping[str, Any]) -> bytes:
    """The file with `inputs` as its inputs. TOML has many spellings, so each edit is proved by reading it back."""
    text, case = decode(content, file_name), parse_case(content, file_name)
    for name in [name for name in {**case.inputs, **inputs} if case.inputs.get(name) != inputs.get(name)]:
        entries = {**case.inputs, name: inputs.get(name)}
        case = replace(case, inputs={other: entry for other, entry in entries.items() if entry is not None})
        edits = _settings(text, name, json.dumps(inputs[name])) if name in inputs else _removals(text, name)
        text = next((edit for edit in edits if _reads_as(edit, file_name, case)), "")
        if not text:
            cause = f"{name} is written there in a way that cannot be changed safely; save the sized case as .json"
            raise Refusal(file_name, cause)
    return (text.replace("\n", "\r\n") if b"\r\n" in content else text).encode()


def _reads_as(text: str, file_name: str, case: Case) -> bool:
    with suppress(Refusal):
        return parse_case(text.encode(), file_name) == case
    return False


def _entries(text: str, name: str) -> Iterator[re.Match[str]]:
    return re.finditer(rf"""(?<!\w)["']?{re.escape(name)}["']?[ \t]*=[ \t]*({_VALUE})""", text)


def _settings(text: str, name: str, value: str) -> Iterator[str]:
    for entry in _entries(text, name):
        yield text[: entry.start(1)] + value + text[entry.end() :]
    for blank in re.finditer(rf"^# {re.escape(name)} =(?= +#)", text, re.MULTILINE):  # as `steelbook new` writes it
        yield f"{text[: blank.start()]}{name} = {value}{text[blank.end() :]}"
    for heading in re.finditer(r"^[ \t]*\[\s*inputs\s*\].*$", text, re.MULTILINE):
        yield f"{text[: heading.end()]}\n{name} = {value}{text[heading.end() :]}"
    for inline in re.finditer(r"\binputs[ \t]*=[ \t]*\{", text):
        yield from (f"{text[: inline.end()]} {name} = {value}{comma}{text[inline.end() :]}" for comma in (",", ""))
    yield f"{text.rstrip()}\n\n[inputs]\n{name} = {value}\n"
    yield f"inputs.{name} = {value}\n{text}"


def _removals(text: str, name: str) -> Iterator[str]:
    """A line becomes a comment, so that what was entered can still be read."""
    for entry in _entries(text, name):
        line = text.rfind("\n", 0, entry.start()) + 1
        yield f"{text[:line]}# {text[line:]}"
        yield text[: entry.start()] + text[entry.end() :].lstrip(" ").removeprefix(",")
        yield text[: entry.start()].rstrip(", ") + text[entry.end() :]
