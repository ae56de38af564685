"""Whether the braces fit on the gusset, and the gusset in the bay.

A clearance that was entered is a limit. One of ours asks only for review: what fails is a joint that cannot be built.
"""

from calcs.core.assumptions import Assumption
from calcs.core.kinds import Length
from calcs.core.maths import at_most, ceil, largest, negated
from calcs.core.sheet import Sheet
from calcs.core.units import inch, mm
from calcs.methods.chevron import cut_plate, fit
from calcs.methods.chevron.beam import warn_of_near_ends
from calcs.practice.chevron_connection import geometry
from calcs.practice.chevron_connection.geometry import SOURCE
from calcs.practice.chevron_connection.parts import Story, V, is_seismic, stories
from calcs.standards.aisc_341 import AISC_341
from calcs.standards.aisc_341.f2_braces import midspan_clearance

USUAL_CLEARANCES = {
    "c_f": (fit.USUAL_CLEARANCE, "Usual clearance from a brace to the flange"),
    "c_b": (fit.USUAL_CLEARANCE, "Usual clearance between the two braces"),
    "c_side": (cut_plate.USUAL_SHOULDER, "Usual width of plate beside a brace"),
}
_JUST_CLEAR, _SLOT_GAP = inch / 8, inch / 16
_PLATE_STEP = inch / 2
_SPARE = mm / 2  # so that an advised size is still enough when it is shown to the nearest millimetre
_USUAL_SLAB = 6 * inch
_NO_SLAB = Assumption(
    "t_slab",
    taken="The gusset above the beam is taken as clear of any slab, so that it can fold from the flange",
    otherwise="a slab {t_usual} deep is cast against it, so that it must fold above that slab",
    cure="Enter t_slab: the depth of the slab against the gusset, or zero if it is blocked out or there is none.",
)


def find_least_plate(s: Sheet) -> None:
    s.heading("Fit")
    s.checking("Fit")
    if s.joint == "bolted":
        s.given("l", stories(s)[0].brace.l_lap, Length, "Lap of the brace, which its bolts set", SOURCE)
    ours = [name for name in USUAL_CLEARANCES if name not in s]
    for name in ours:
        s.given(name, USUAL_CLEARANCES[name][0], Length, USUAL_CLEARANCES[name][1], "detailing")
    for story in stories(s):
        g, least = story.sheet, story.sheet.part("least")
        if s.joint == "bolted":
            names = {name: story.brace.term(name).name for name in ("l_toe", "B_wh")}
            g.apply(geometry.bolted_width, **names)
        else:
            g.apply(fit.centred_width)
        for name in ours:
            least.given(name, _least_clearance(s, name), Length, "Least that leaves room for the welds", "detailing")
        for sheet in (g, least):
            sheet.apply(fit.nearest_end)
            sheet.apply(fit.least_plate, b_cut="b_fit")


def _least_clearance(s: Sheet, name: str) -> float:
    """A stage of sizing that does not read a weld keeps the usual clearance, which has room for any weld."""
    usual = USUAL_CLEARANCES[name][0]
    if name == "c_side" and s.joint == "welded":
        return s.w_br + _SLOT_GAP if "w_br" in s else usual
    if name == "c_f":
        return largest(s.w, _JUST_CLEAR) if "w" in s else usual
    return _JUST_CLEAR


def check_length(s: Sheet) -> None:
    _check_size(s, "L_g", "length", "long")
    s.check("Gusset fits the bay", "L_g", "L_beam", SOURCE, "Shorten the gusset.", detailing=True, key="gusset_in_bay")
    warn_of_near_ends(s)


def check_depth(s: Sheet) -> None:
    _check_size(s, "d_g", "depth", "deep")


def _check_size(s: Sheet, size: str, noun: str, adjective: str) -> None:
    needed = f"{size}_fit"
    for story in stories(s):
        g, least, which = story.sheet, story.sheet.part("least"), story.called("gusset")
        ordered = ceil((g[needed] + _SPARE) / _PLATE_STEP) * _PLATE_STEP
        g.given(f"{size}_order", ordered, Length, f"Least {noun} of plate, rounded up for ordering", "detailing")
        enough = f"at least {{{story.name(f'{size}_order')}}} {adjective}"
        advice = f"Each brace must lie on the gusset with its lap of {{l}}. Use a gusset {enough}, or a shorter lap."
        name = story.called(f"braces fit the {noun}")
        least.check(name, needed, size, SOURCE, advice, detailing=True, key=f"fit_{noun}", which=which)
        g.warn(
            at_most(least[needed], g[size]) & negated(at_most(g[needed], g[size])),
            f"The {which.lower()} is {{{size}}} {adjective}, which holds the braces only with tight clearances. Make "
            f"it {enough} to leave {{c_f}} from each brace to the flange, {{c_b}} between the two braces, and "
            f"{{c_side}} of plate on each side of a brace. Or else enter the smaller clearances that your "
            "fabricator accepts as c_f, c_b and c_side.",
            key=f"tight_{noun}",
        )


def lay_out(s: Sheet) -> None:
    if is_seismic(s):
        s.apply(midspan_clearance)
    for story in stories(s):
        g, which = story.sheet, story.called("gusset")
        fold = _find_fold(story) if is_seismic(s) else ""
        if fold:
            g.apply(fit.nearest_end, c_f=fold, a_min="a_fold")
        g.apply(geometry.shoulder, a_fold="a_fold" if fold else "a_min", c_least=g.part("least").term("c_side").name)
        g.apply(fit.farthest_cut)
        g.apply(geometry.brace_position)
        advice = "The gusset reaches past the middle of the brace. Make it smaller, or check the story's height."
        name = story.called("gusset fits the story")
        g.check(name, "a_cut", "a_cut_max", SOURCE, advice, detailing=True, key="gusset_in_story", which=which)
        if fold:
            _check_hinge(story, fold)
        if is_on_plate(story):
            g.apply(cut_plate.outline)


def is_on_plate(story: Story) -> bool:
    """If not, a check of fit has failed, and the plate has no outline to cut sections through."""
    return bool((story.sheet.c_flange > 0) & (story.sheet.c_braces > 0))


def _find_fold(story: Story) -> str:
    """The name of the clearance from the flange that the gusset needs in order to fold."""
    g = story.sheet
    if not (story.is_upper or g.configuration == V):
        return "c_hinge"
    if "t_slab" in g:
        g.apply(geometry.fold_above_slab)
        return "c_fold"
    meaning = "Depth of a slab that may be there: an ordinary one, or c_f if that is more"
    g.given("t_usual", largest(_USUAL_SLAB, g.c_f), Length, meaning, "assumed")
    g.assume(_NO_SLAB, g.t_usual)
    return "c_hinge"


def _check_hinge(story: Story, fold: str) -> None:
    g, which = story.sheet, story.called("gusset")
    advice = "The gusset must fold when the brace buckles. Make it longer and deeper, or thinner, or shorten the lap."
    name, reference = story.called("hinge clearance"), f"{AISC_341}, F2.6c.3"
    g.check(name, fold, "c_flange", reference, advice, detailing=True, key="hinge_clearance", which=which)
    is_roomy = at_most(g.L_g_fit, g.L_g) & at_most(g.d_g_fit, g.d_g)
    g.warn(
        is_roomy & at_most(g[fold], g.c_flange) & negated(at_most(g.c_side, g.c_laid)),
        f"For the {which.lower()} to have room to fold, only {{c_laid}} of plate is left beside each brace, where "
        "{c_side} is usual. Make it longer and deeper, or enter the width that your fabricator accepts as c_side.",
        key="tight_shoulder",
    )
