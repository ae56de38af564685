"""Find the least value, the lightest shape, or the cheapest set of sizes that passes every check."""

import json
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from calcs.cli.progress import progress_bar
from calcs.cli.search_options import add_search_options, search_of
from calcs.cli.status import add_strict, exit_status
from calcs.core.errors import Refusal
from calcs.core.inputs import Catalogued
from calcs.core.sheet import Progress
from calcs.files.case import LARGEST_FILE, Case, read_case
from calcs.files.text import read_bytes, write_whole
from calcs.files.toml_update import with_inputs
from calcs.registry import calc
from calcs.report.forms.json.result import refusal_data, sized_data, solution_data
from calcs.report.forms.text.result import paragraphs, result_text

if TYPE_CHECKING:
    from calcs.tools.solving.solution import Solution
    from calcs.tools.solving.together.sized import Sized


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("case", nargs="?", metavar="CASE", help="a .toml or .json case")
    sized = 'the input to size, or several together, or "all" for a whole joint'
    parser.add_argument("--for", dest="inputs", required=True, nargs="+", action="extend", metavar="INPUT", help=sized)
    add_search_options(parser)
    saved = "save the sized case, as .json or, from a .toml case, as .toml; name the case itself to update it"
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help=saved)
    parser.set_defaults(updates=("case", "inputs"))  # --for takes the case's name if that comes last
    parser.add_argument("--json", action="store_true", help="print as `run` does, with `solved`")
    add_strict(parser)


def execute(options: Namespace) -> int:
    from calcs.tools.solving.solution import Solution

    case = None
    try:
        if options.case is None:  # it came last, so --for took it
            if len(options.inputs) < 2:
                raise Refusal("CASE", "name the case's file, and the input to size after --for")
            options.case = options.inputs.pop()
        if options.output:
            _refuse_if_unwritable(Path(options.case), options.output)
        case = read_case(options.case)
        with progress_bar() as progress:
            solution = _search(case, options, progress)
        if options.output and solution.found:
            _save(solution.applied_to(case), Path(options.case), options.output)
    except Refusal as refusal:
        if not options.json:
            raise
        print(json.dumps(refusal_data(case.calc if case else None, refusal)))
        return 2
    if options.output and not solution.found:
        print(f"steelbook: {options.output} was not written, since nothing passes", file=sys.stderr)
    if options.json:
        data = solution_data(solution) if isinstance(solution, Solution) else sized_data(solution)
        print(json.dumps(data | ({"name": case.name} if case.name else {})))
    else:
        print(solution.sentence, *paragraphs(solution.notes), sep="\n")
        if solution.found or isinstance(solution, Solution):
            print("", result_text(solution.result, case.name), sep="\n")
    return exit_status([solution.result.verdict if solution.found else "fail"], options.strict)


def _refuse_if_unwritable(source: Path, output: Path) -> None:
    if output.suffix.lower() != ".json" and not output.suffix.lower() == source.suffix.lower() == ".toml":
        raise Refusal(str(output), "a saved case's name must end in .json, or in .toml if the case's own does")


def _save(sized: Case, source: Path, output: Path) -> None:
    if output.suffix.lower() == ".toml":
        content = with_inputs(read_bytes(source, LARGEST_FILE), str(source), sized.inputs)
    else:
        content = sized.saved()
    write_whole(output.resolve() if output.is_symlink() else output, content)


def _search(case: Case, options: Namespace, progress: Progress) -> "Solution | Sized":
    from calcs.tools.solving.candidates import Search
    from calcs.tools.solving.solve import solve
    from calcs.tools.solving.together.problem import ALL
    from calcs.tools.solving.together.size import size

    names = [name for words in options.inputs for name in words.replace(",", " ").split()]
    if len(names) == 1 and names != [ALL]:
        return solve(case, names[0], progress=progress, **search_of(options))
    if options.between or options.step:
        raise Refusal("--between and --step", "narrow the search for one input, and several are being sized")
    shapes = [name for name in names if isinstance(calc(case.calc).declared.get(name), Catalogued)]
    if options.depth and not shapes:
        raise Refusal("--depth", "narrows the search for a shape, and none is being sized")
    return size(case, names, ranges=dict.fromkeys(shapes, Search(depth=options.depth)), progress=progress)
