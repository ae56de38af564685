"""A schedule to start from: a column for each input, and the worked example as its one row."""

from typing import Any

from calcs.core.calc import Calc
from calcs.core.inputs import Input, Number, Series, Switch
from calcs.core.kinds import System
from calcs.files.schedule.grid import MOST_ROWS, letter
from calcs.files.schedule.header import NAME
from calcs.files.schedule.writing import Spreadsheet, delimited, heading_with_unit
from calcs.files.template import input_help


def _example_cell(declared: Input, units: System) -> Any:
    value = declared.default_value
    if value is None:
        return None
    if isinstance(declared, Series):
        return "; ".join(f"{declared.kind.shown(item, units):.12g}" for item in value)
    if isinstance(declared, Number):
        return float(f"{declared.kind.shown(value, units):.12g}")
    return ("yes" if value else "no") if isinstance(declared, Switch) else declared.entry(value, units)


def schedule_template(calc: Calc, units: System, form: str) -> bytes:
    headings = [NAME, *(heading_with_unit(declared.name, declared.kind, units) for declared in calc.inputs)]
    example = ["Example", *(_example_cell(declared, units) for declared in calc.inputs)]
    if form != "xlsx":
        return delimited([headings, example], form)

    from openpyxl.comments import Comment
    from openpyxl.worksheet.datavalidation import DataValidation

    book = Spreadsheet()
    sheet = book.sheet("Schedule", [max(12, len(text) + 3) for text in headings], "B2")
    cells = [book.cell(sheet, heading, "heading") for heading in headings]
    about = (
        f"{calc.title} ({calc.id}). One case a row; the example is {calc.example}. Delete the columns you don't need."
    )
    cells[0].comment = Comment(about, "steelbook", height=130, width=320)
    for index, declared in enumerate(calc.inputs, 1):
        cells[index].comment = Comment(input_help(declared, units), "steelbook", height=110, width=320)
        options = ("yes", "no") if isinstance(declared, Switch) else getattr(declared, "options", ())
        if options and not any("," in str(option) for option in options):
            choices = DataValidation(type="list", formula1=f'"{",".join(map(str, options))}"', allow_blank=True)
            choices.add(f"{letter(index)}2:{letter(index)}{MOST_ROWS}")
            sheet.data_validations.append(choices)
        elif getattr(declared, "increment", None):
            sheet.column_dimensions[letter(index)].number_format = "0.0###"  # 1/2 is then a half, not a date
    sheet.append(cells)
    sheet.append([book.cell(sheet, value) for value in example])
    return book.content()
