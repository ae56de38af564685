"""Runs a notebook's cells in a process of their own, and gives each back as soon as it has its outputs."""

import json
import os
import subprocess
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from calcs.core.errors import Refusal
from calcs.core.sheet import Progress
from calcs.files.case import Case
from calcs.report.content.submittal import one_line
from widgets.export.notebook import Cell, is_lesson, tags
from widgets.host import python_running
from widgets.kit.page import CASE_VARIABLE, STATIC_VARIABLE, SUBMITTAL_VARIABLE

_SECONDS_TO_EXIT = 5


@contextmanager
def running(
    path: Path, cells: Sequence[Cell], case: Case | None, wanted: Mapping[str, Any], progress: Progress | None
) -> Iterator[Iterator[tuple[int, Cell]]]:
    """Each cell with its number. `wanted` tells `shown.Shown` how to write a result."""
    runs = [cell["cell_type"] == "code" and "skip-execution" not in tags(cell) for cell in cells]
    job = [(cell["source"], "raises-exception" in tags(cell)) for cell, run in zip(cells, runs, strict=True) if run]
    with tempfile.TemporaryDirectory() as folder, open(Path(folder, "job.json"), "w+") as orders:
        json.dump({"cells": job, "wanted": wanted, "folder": folder}, orders)
        orders.seek(0)
        environment = {STATIC_VARIABLE: "1", SUBMITTAL_VARIABLE: "" if is_lesson(path) else "1", CASE_VARIABLE: ""}
        if case:
            environment[CASE_VARIABLE] = str(Path(folder, "case.json"))
            Path(environment[CASE_VARIABLE]).write_bytes(case.saved())
        child = subprocess.Popen(
            python_running("widgets.export.shell"),
            stdin=orders,
            stdout=subprocess.PIPE,
            cwd=path.resolve().parent,
            env=os.environ | environment,
        )

        def finished() -> Iterator[tuple[int, Cell]]:
            for number, (cell, run) in enumerate(zip(cells, runs, strict=True), 1):
                if run and progress:
                    progress((number - 1) / len(cells), f"Running cell {number} of {len(cells)}")
                yield number, cell | {"outputs": _outputs(child, path, number, cell)} if run else cell

        with child:
            try:
                yield finished()
                with suppress(subprocess.TimeoutExpired):  # a cell may have left a thread running
                    child.wait(_SECONDS_TO_EXIT)
            finally:
                child.kill()


def _outputs(child: "subprocess.Popen[bytes]", path: Path, number: int, cell: Cell) -> list[dict[str, Any]]:
    assert child.stdout
    line = child.stdout.readline()
    if not line.endswith(b"\n"):
        raise Refusal(str(path), f"Python stopped while running cell {number}")
    answer = json.loads(line)
    if "error" in answer:
        opening = one_line(cell["source"].strip().partition("\n")[0], 60)
        raise Refusal(str(path), f"cell {number} failed with {answer['error']}\nThat cell begins: {opening}")
    return answer["outputs"]
