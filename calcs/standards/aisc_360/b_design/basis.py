"""The design basis of AISC 360: LRFD or ASD, their factors, and the steel's modulus."""

from collections.abc import Sequence
from typing import NamedTuple

from calcs.core.equations import Values, equations
from calcs.core.inputs import Choice
from calcs.core.kinds import Ratio, Same, Stress
from calcs.core.sheet import Sheet
from calcs.core.units import ksi

AISC_360 = "AISC 360-22"
AISC_360_TITLE = "ANSI/AISC 360-22, Specification for Structural Steel Buildings"
E_STEEL = 29000 * ksi
METHOD = Choice("method", "Design method; enter loads at its level", "LRFD", ("LRFD", "ASD"))


class Factor(NamedTuple):
    limit_state: str
    section: str
    phi: float
    omega: float


SHEAR_YIELDING = Factor("shear yielding", "J4.2", 1.00, 1.50)
SHEAR_RUPTURE = Factor("shear rupture", "J4.2", 0.75, 2.00)
TENSILE_YIELDING = Factor("tensile yielding", "J4.1", 0.90, 1.67)
TENSILE_RUPTURE = Factor("tensile rupture", "J4.1", 0.75, 2.00)
WEB_YIELDING = Factor("web local yielding", "J10.2", 1.00, 1.50)
WEB_CRIPPLING = Factor("web local crippling", "J10.3", 0.75, 2.00)
WEB_BUCKLING = Factor("web compression buckling", "J10.5", 0.90, 1.67)
FILLET_WELD = Factor("fillet welds", "J2.4", 0.75, 2.00)
COMPRESSION = Factor("compression", "E1", 0.90, 1.67)
TENSION = Factor("tensile yielding", "D2", 0.90, 1.67)
NET_TENSION = Factor("tensile rupture", "D2", 0.75, 2.00)
FLEXURE = Factor("flexure", "F1", 0.90, 1.67)
SHEAR = Factor("shear", "G1", 0.90, 1.67)
STOCKY_WEB_SHEAR = Factor("shear in a rolled, stocky web", "G2.1(a)", 1.00, 1.50)


@equations(AISC_360)
def _reciprocal(Omega: Ratio) -> Values:
    # In ASD this takes the place of the resistance factor [B3.2]
    phi: Ratio = 1 / Omega
    return locals()


@equations(AISC_360)
def _design_strength(phi: Ratio, R_n: Same) -> Values:
    # Design strength [B3.1]
    R_c: Same = phi * R_n
    return locals()


@equations(AISC_360)
def _allowable_strength(R_n: Same, Omega: Ratio) -> Values:
    # Allowable strength [B3.2]
    R_c: Same = R_n / Omega
    return locals()


def _is_asd(sheet: Sheet) -> bool:
    return "method" in sheet and sheet.method == "ASD"


def _state(sheet: Sheet, factor: Factor, subscript: str) -> str:
    """Put φ or Ω on the sheet unless it is there, and return its name."""
    stem, value, called = ("Omega", factor.omega, "Safety") if _is_asd(sheet) else ("phi", factor.phi, "Resistance")
    name = f"{stem}_{subscript}"
    if name not in sheet:
        sheet.given(name, value, Ratio, f"{called} factor, {factor.limit_state}", f"{AISC_360}, {factor.section}")
    elif sheet[name] != value:
        raise TypeError(f"{name} already stands for another limit state")
    return name


def resistance_factor(sheet: Sheet, factor: Factor, subscript: str) -> None:
    """Put `phi_<subscript>` on the sheet, for equations that hold φ inside them. In ASD it is 1/Ω."""
    name = _state(sheet, factor, subscript)
    if f"phi_{subscript}" not in sheet:
        sheet.apply(_reciprocal, Omega=name, phi=f"phi_{subscript}")


def available_strength(sheet: Sheet, factor: Factor, subscript: str, nominal: str, available: str) -> None:
    """Write `available` as φ × `nominal`, or `nominal`/Ω."""
    name = _state(sheet, factor, subscript)
    if _is_asd(sheet):
        sheet.apply(_allowable_strength, Omega=name, R_n=nominal, R_c=available)
    else:
        sheet.apply(_design_strength, phi=name, R_n=nominal, R_c=available)


def load_level(sheet: Sheet) -> float:
    """α, which raises ASD loads to strength level."""
    return 1.6 if _is_asd(sheet) else 1.0


def force_level(sheet: Sheet) -> None:
    """Put α on the sheet."""
    sheet.given("alpha", load_level(sheet), Ratio, f"Force level, {sheet.method}", f"{AISC_360}, C2.3")


def steel_modulus(sheet: Sheet, name: str = "E") -> None:
    sheet.given(name, E_STEEL, Stress, "Modulus of elasticity of steel", AISC_360)


def need_modulus(sheet: Sheet) -> None:
    if "E" not in sheet:
        steel_modulus(sheet)


@equations(AISC_360)
def _lesser(R_1: Same, R_2: Same) -> Values:
    # The lesser governs [B3]
    R: Same = min(R_1, R_2)
    return locals()


@equations(AISC_360)
def _least(R_1: Same, R_2: Same, R_3: Same) -> Values:
    # The least governs [B3]
    R: Same = min(R_1, R_2, R_3)
    return locals()


def governing(sheet: Sheet, strengths: Sequence[str], called: str) -> str:
    """The name of the least of up to three strengths: the only one, or `called`, which is then written."""
    if len(strengths) == 1:
        return strengths[0]
    names = {f"R_{n}": name for n, name in enumerate(strengths, 1)}
    sheet.apply(_lesser if len(strengths) == 2 else _least, R=called, **names)
    return called


def default_to(sheet: Sheet, name: str, other: str) -> None:
    """Give `name` the value of `other`, unless it was entered."""
    if name not in sheet:
        _, value, kind = sheet.term(other)
        sheet.given(name, value, kind, f"Not entered, so taken as {other}", "input")
