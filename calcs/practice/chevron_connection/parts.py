"""Where on the sheet each story, load case and gusset keeps its values."""

from typing import NamedTuple

from calcs.core.sheet import Sheet

INVERTED_V, V, TWO_STORY_X = CONFIGURATIONS = ("inverted-V", "V", "two-story-X")
SWAPPED, REVERSED, ONE_WAY = DIRECTIONS = ("swapped", "reversed", "one-way")
USM, CSM, LOWER_BOUND = METHODS = ("USM", "CSM", "lower-bound")
UPPER = "up"
# Not letters: a part called "b" would read L_b for L, and d_b for d.
FIRST, SECOND = NUMERALS = ("I", "II")


class Story(NamedTuple):
    """One gusset and its two braces. The upper story of an X reads the lower's inputs where it has none."""

    sheet: Sheet
    brace: Sheet
    level: str  # "Lower " or "Upper ", in an X
    forces: tuple[str, str]  # of the left and right braces

    @property
    def is_upper(self) -> bool:
        return self.forces[0] == "P_3"

    @property
    def length_input(self) -> str:
        return "L_br_up" if self.is_upper else "L_br"

    def name(self, symbol: str) -> str:
        """What this story's value is called anywhere on the sheet."""
        return self.sheet.term(symbol).name

    def called(self, thing: str) -> str:
        return f"{self.level}{thing}".capitalize()


class Gusset(NamedTuple):
    """A story's gusset in one load case."""

    sheet: Sheet
    story: Story
    case: str  # ", case I", where there are several

    def called(self, thing: str) -> str:
        return self.story.called(thing) + self.case

    @property
    def which(self) -> str:
        """Such as "Lower gusset, case I"."""
        return self.called("gusset")


class LoadCase(NamedTuple):
    sheet: Sheet
    numeral: str
    gussets: tuple[Gusset, ...]

    def called(self, thing: str) -> str:
        return thing + self.gussets[0].case

    @property
    def which(self) -> str:
        return f"case {self.numeral}" if self.numeral else ""

    def name(self, symbol: str, number: int) -> str:
        return self.gussets[number - 1].sheet.term(symbol).name


def is_seismic(s: Sheet) -> bool:
    return bool(s.system == "SCBF")


def stories(s: Sheet) -> tuple[Story, ...]:
    if s.configuration != TWO_STORY_X:
        return (Story(s, s.part("br"), "", ("P_1", "P_2")),)
    upper = Story(s.part(UPPER), s.part(UPPER).part("br"), "Upper ", ("P_3", "P_4"))
    return Story(s, s.part("br"), "Lower ", ("P_1", "P_2")), upper


def load_cases(s: Sheet) -> list[LoadCase]:
    """The joint is symmetric, so swapped forces give its mirror image and need no case of their own."""
    cases, levels = [], stories(s)
    for numeral in NUMERALS if is_seismic(s) or s.directions == REVERSED else ("",):
        sheet, label = (s.part(numeral), f", case {numeral}") if numeral else (s, "")
        sheets = (sheet.part("lo"), sheet.part(UPPER)) if len(levels) == 2 else (sheet,)
        gussets = tuple(Gusset(part, story, label) for part, story in zip(sheets, levels, strict=True))
        cases.append(LoadCase(sheet, numeral, gussets))
    return cases


def gussets(s: Sheet) -> list[Gusset]:
    return [gusset for case in load_cases(s) for gusset in case.gussets]
