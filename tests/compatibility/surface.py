"""What programs may rely on. `python -m tests.compatibility.surface` adds today's names to released.json."""

import argparse
import inspect
import json
from pathlib import Path

import calcs
import widgets
from calcs.cli import build_parser
from calcs.own.provisions import equations_of

RELEASED = Path(__file__).with_name("released.json")


def surface():
    found = {}
    for package in (calcs, widgets):
        found[package.__name__] = list(package.__all__)
        for name in package.__all__:
            item = getattr(package, name)
            if inspect.isfunction(item):
                found[f"{package.__name__}.{name}()"] = list(inspect.signature(item).parameters)
            elif item in (calcs.Calc, calcs.Result):
                names = {*dir(item), *item.__dataclass_fields__}
                found[f"calcs.{name}"] = sorted(member for member in names if member[0] != "_")
    (commands,) = [a.choices for a in build_parser()._actions if isinstance(a, argparse._SubParsersAction)]
    for name, parser in commands.items():
        found[f"steelbook {name}"] = [flag for action in parser._actions for flag in action.option_strings]
    for calc in calcs.all_calcs():
        found[f"{calc.id} inputs"], found[f"{calc.id} results"] = list(calc.declared), list(calc.results)
    for standard in calcs.STANDARDS:
        for name, block in equations_of(getattr(calcs, standard)).items():
            # An own calc gives a provision's arguments in order, and takes its last line unless it names another.
            call = f"({','.join(block.parameters)})->{block.lines[-1].name}"
            found[f"{standard}.{name}"] = [call, *(line.name for line in block.lines)]
    return found


def released():
    return {key: names.split() for key, names in json.loads(RELEASED.read_text()).items()}


if __name__ == "__main__":
    old, new = released(), surface()
    merged = {key: " ".join(dict.fromkeys(old.get(key, []) + new.get(key, []))) for key in sorted(old | new)}
    RELEASED.write_text(json.dumps(merged, indent=1) + "\n")
