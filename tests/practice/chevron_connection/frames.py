"""Frames that state only what the engineer knows before sizing."""

from functools import cache

from calcs import calc, size
from calcs.files.case import Case

JOINT = calc("chevron-connection")


def _frame(L_beam, h, beam, brace, P_1, P_2, w_g=1, L_b=6, **others):
    numbers = {"L_beam": f"{L_beam} ft", "h": f"{h} ft", "w_g": f"{w_g} kip/ft", "L_b": f"{L_b} ft"}
    return numbers | {"beam": beam, "brace": brace, "P_1": f"{P_1} kip", "P_2": f"{P_2} kip", "k_left": "0.5"} | others


_ABOVE = {"configuration": "two-story-X", "P_3": "-250 kip", "P_4": "250 kip", "h_up": "12 ft"}
FRAMES = {
    "usual": _frame(28, 13, "W21x68", "HSS7x7x1/2", 220, -250, 2, 7),
    "steep": _frame(18, 18, "W18x50", "HSS6.625x0.375", 110, -110),
    "shallow V": _frame(40, 11, "W24x94", "HSS8x8x1/2", -260, 240, L_b=10, configuration="V", chevron_method="CSM"),
    "both compressed": _frame(25, 13, "W24x104", "HSS6x6x3/8", -40, -120, 3, chevron_method="lower-bound"),
    "bolted": _frame(24, 13, "W18x60", "2L8x6x5/8x3/4LLBB", 170, -170, joint="bolted", n_lines=2, method="ASD"),
    "X": _frame(30, 14, "W21x50", "HSS8x8x1/2", 300, -300, brace_up="HSS7x7x1/2", **_ABOVE),
    "SCBF": _frame(25, 13, "W27x178", "HSS5x5x3/8", 90, -90, 1.5, system="SCBF"),
}


@cache
def sized(name, units="US"):
    case = Case(JOINT.id, FRAMES[name], name, units)
    found = size(case)
    assert found.found, found
    return found.applied_to(case)


def changed(name, **entries):
    return JOINT.attempt({**sized(name).inputs, **entries})


def failing(result):
    return {check.name for check in result.checks if not check.ok}
