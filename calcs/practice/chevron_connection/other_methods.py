"""When a chevron method other than the one picked would allow a much shorter gusset."""

from collections.abc import Mapping
from typing import Any

from calcs.core.kinds import Length
from calcs.core.maths import largest
from calcs.core.sheet import Sheet
from calcs.core.sizing import MUCH_LESS, Alternative
from calcs.methods.chevron import member_shear
from calcs.practice.chevron_connection.parts import CSM, LOWER_BOUND, USM, load_cases, stories

SHORTER_GUSSET = "shorter_gusset"  # the note's key

_NAMES = {
    USM: "the uniform stress method (Sabelli and Saxey)",
    CSM: "the concentrated stress method (Sabelli and Saxey)",
    LOWER_BOUND: "the lower bound method (McManus and Puckett)",
}
_FILLED = 0.9  # of the gusset's length


def alternatives(values: Mapping[str, Any]) -> tuple[Alternative, ...]:
    """No method shortens a gusset that its braces fill, so there the searches are spared."""
    needed = max(values.get("L_g_fit", 0.0), values.get("L_g_fit_up", 0.0))
    if needed > _FILLED * values["L_g"]:
        return ()
    others = (method for method in _NAMES if method != values["chevron_method"])
    return tuple(Alternative("chevron_method", m, _NAMES[m], "L_g", "a much shorter gusset") for m in others)


def note_shorter_gusset(s: Sheet) -> None:
    """After the web's checks. This only estimates the length; sizing finds it."""
    if s.chevron_method != USM:
        return
    # The member shear falls as the gusset grows, so this is roughly the length that uniform stress needs.
    worth_saying = MUCH_LESS * s.L_g * largest(*(case.sheet.V_mc for case in load_cases(s))) / s.V_c
    if largest(*(story.sheet.L_g_fit for story in stories(s))) > worth_saying:
        return
    s.heading("For comparison: the length that the concentrated stress method needs")
    lengths = []
    for case in load_cases(s):
        left = case.sheet.part("CSM")
        left.apply(member_shear.concentrated_effective_shear)
        if left.V_ef_tot <= 0:
            return
        for gusset in (gusset.sheet.part("CSM") for gusset in case.gussets if abs(gusset.sheet.M_f) > 0):
            gusset.apply(member_shear.shear_share, V_ef_tot=left.term("V_ef_tot").name)
            gusset.apply(member_shear.concentrated_lengths)
            lengths += [gusset.L_g_min_web, gusset.L_g_min_gusset]
    s.given("L_g_CSM", largest(0.0, *lengths), Length, "The greatest of these least lengths", member_shear.SOURCE)
    s.remark(
        s.L_g_CSM <= worth_saying,
        "The uniform stress method needs a long gusset here, to keep down the shear in the beam's web. By "
        f"{_NAMES[CSM]}, that shear needs a gusset only about {{L_g_CSM}} long, though the braces and the other checks "
        f'may need more. To use that method, set chevron_method = "{CSM}" and size again.',
        key=SHORTER_GUSSET,
    )
