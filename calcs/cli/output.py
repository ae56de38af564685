"""Keeps `-o` off the files that a command reads."""

import os
from argparse import Namespace
from collections.abc import Iterator
from typing import Any

from calcs.core.errors import Refusal


def refuse_to_replace_an_input(options: Namespace) -> None:
    """Every argument is tried as a path, so that a new command is covered unasked.

    A command's `updates` names the arguments whose file it can write again with nothing lost.
    """
    output = getattr(options, "output", None)
    exempt = ("output", *getattr(options, "updates", ()))
    others = [value for name, value in vars(options).items() if name not in exempt]
    if (
        output
        and os.path.isfile(output)
        and any(os.path.isfile(w) and os.path.samefile(w, output) for w in _words(others))
    ):
        raise Refusal(str(output), "is a file that this command reads; write the output under another name")


def _words(value: Any) -> Iterator[str | os.PathLike[str]]:
    if isinstance(value, str | os.PathLike):
        yield value
    elif isinstance(value, list):
        for item in value:
            yield from _words(item)
