"""The braces: how their signs are read, and whether they fit on their gussets."""

from calcs.core.sheet import Sheet
from calcs.methods.chevron import fit
from calcs.papers.chevron_member_shear import equations as eq

BRACES = {
    "1": {"T": "F_11", "C": "F_12", "gamma_T": "gamma_11", "gamma_C": "gamma_12"},
    "2": {"T": "F_22", "C": "F_21", "gamma_T": "gamma_22", "gamma_C": "gamma_21"},
}
SIGNS = UNSTATED, PAPERS, TENSION_POSITIVE = "unstated", "paper", "tension-positive"


def read_braces(s: Sheet, n: str) -> dict[str, str]:
    """The names of one gusset's forces, in the paper's signs, and of their angles."""
    names = BRACES[n]
    T, C = names["T"], names["C"]
    for angle in (names["gamma_T"], names["gamma_C"]):
        is_loaded = s[angle.replace("gamma", "F")] != 0
        fit.review_angle(s, angle, "Check that it is measured from the member's axis.", when=is_loaded)
    if s.signs == TENSION_POSITIVE:
        s.apply(eq.tension_positive, F=C, C=C.replace("F", "C"))
        return names | {"C": C.replace("F", "C")}
    for sense, both in (("tension", (s[T] > 0) & (s[C] < 0)), ("compression", (s[T] < 0) & (s[C] > 0))):
        s.warn(
            both & (s.signs == UNSTATED),
            f"{T} = {{{T}}} and {C} = {{{C}}} put both braces in {sense}, as drawn, since a positive {C} is "
            f'compression. Set signs to "{PAPERS}" if that is meant, or else to "{TENSION_POSITIVE}".',
            key="signs",
            subject=T,
        )
    return names


def check_braces(g: Sheet, n: str) -> None:
    g.heading(f"Gusset {n}: room for the braces")
    is_beam = g.member_type == "beam"
    if not is_beam:
        fit.assume_narrowest_brace(g, "W")
        g.apply(eq.offset_lengths)
    for sense in "TC":
        force = BRACES[n][sense]
        if g[force] == 0:  # an absent brace
            continue
        brace, name = g.part(sense), f"Brace {force.removeprefix('F_')}"
        angle = BRACES[n][f"gamma_{sense}"]
        if fit.check_fit(brace, name, "W", angle, "L_g" if is_beam else f"L_{sense}_{n}"):
            fit.check_widest_section(brace, name, force, angle, "W" if is_beam else "")
            if is_beam:
                is_plus_tension = sense == "T" or g.signs == TENSION_POSITIVE
                fit.compare_buckling(brace, name, "P_wh", angle, when=g[force] < 0 if is_plus_tension else g[force] > 0)
