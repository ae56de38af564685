"""A joint of `chevron-connection`, as a case of each paper's calc that can describe it. All values are held values."""

import math

from calcs import calc


def _same(joint, *names, **renamed):
    return {name: joint.held(source) for name, source in {**{name: name for name in names}, **renamed}.items()}


def _is_x(joint):
    return joint.held("configuration") == "two-story-X"


def _stories(joint):
    """The number that the papers give each story, its suffix on the joint's sheet, and its two braces' forces."""
    lower = 1, "", joint.held("P_1"), joint.held("P_2")
    return [lower, (2, "_up", joint.held("P_3"), joint.held("P_4"))] if _is_x(joint) else [lower]


def _clearance(joint):
    return min(joint.held(f"c_flange{up}") for _, up, _, _ in _stories(joint))


def _clips(joint):
    return [joint.held(f"Y_clip{up}") for _, up, _, _ in _stories(joint)]


def has_one_plain_clip(joint):
    """`chevron-member-shear` takes one corner clip for both gussets, and none that runs out at the flange."""
    return len(set(_clips(joint))) == 1 and max(_clips(joint)) < 0.999 * joint.held("d_g")


def member_shear(joint):
    if joint.held("system") != "R3" or joint.held("chevron_method") == "lower-bound":
        return None
    w_g, L_g, d_g = map(joint.held, ("w_g", "L_g", "d_g"))
    values = _same(joint, "method", "L_beam", "L_b", "F_y_g", member="beam", stress_method="chevron_method", W="W_br")
    values |= {"gussets": len(_stories(joint)), "signs": "tension-positive"}
    values |= {"gusset_1": "above" if joint.held("configuration") == "V" else "below"}
    values |= {"V_M": w_g * L_g / 2, "M_M": w_g * joint.held("L_beam") ** 2 / 8}
    values |= {"Y_clip": min(*_clips(joint), 0.999 * d_g)}
    for n, up, left, right in _stories(joint):
        values |= _same(joint, **{f"{name}_{n}": name for name in ("L_g", "t_g", "d_g")})
        values |= {f"F_{n}1": left, f"F_{n}2": right} | {f"gamma_{n}{j}": joint.held(f"theta{up}") for j in (1, 2)}
    return values


def _of_the_lower_bound_paper(joint):
    if joint.held("system") != "R3" or joint.held("chevron_method") != "lower-bound":
        return None
    theta, left, right = map(joint.held, ("theta", "P_1", "P_2"))
    forces = {"A_b": abs(left - right) * math.cos(theta), "N": (left + right) * math.sin(theta)}
    values = forces | _same(joint, "method", "beam", "L_g", "t_g", "theta", "grade_g", B_br="W_br")
    on_the_beam = _same(joint, "L_beam", "L_b", "w_g") | {"N_acts": "up" if joint.held("Q") < 0 else "down"}
    return values if _is_x(joint) else values | on_the_beam


def lower_bound(joint):
    values = _of_the_lower_bound_paper(joint)
    return values | _same(joint, "d_g", "w") | {"outline": "cut"} if values and not _is_x(joint) else None


def gusset_length(joint):
    """Its two-story X has the same angle and forces above as below."""
    values = _of_the_lower_bound_paper(joint)
    if not values or (_is_x(joint) and _same(joint, "P_1", "P_2", "h") != _same(joint, P_1="P_4", P_2="P_3", h="h_up")):
        return None
    return values | {"gussets": len(_stories(joint)), "L_w": joint.held("l")}


def reserve_strength(joint):
    """It takes square or rectangular tubes, unreinforced, with equal and opposite forces that grow downward."""
    stories = _stories(joint)
    shears = [abs(left - right) * math.cos(joint.held(f"theta{up}")) for _, up, left, right in stories]
    if (
        (joint.held("system"), joint.held("chevron_method"), joint.held("brace").family) != ("R3", "CSM", "HSS")
        or any(left != -right for _, _, left, right in stories)
        or shears[0] < shears[-1]
    ):
        return None
    values = _same(joint, "method", "beam", "L_g", "w_g", "grade_g", "K", L_b="L_beam", L_y="L_b")
    values |= {"c_end": _clearance(joint)}
    values |= {"stories": len(stories), "arm": "CSM-centroid", "V_M": joint.held("w_g") * joint.held("L_g") / 2}
    values |= {"P_1": shears[0] - shears[1], "P_2": shears[1]} if _is_x(joint) else {"P_1": shears[0]}
    for n, up, _, _ in stories:
        sizes = {"h_c": f"h{up}", "t_g": "t_g", "brace": "brace", "L_c": f"L_wp{up}", "w": "w_br", "L_w": "l"}
        values |= _same(joint, **{f"{name}_{n}": source for name, source in sizes.items()})
        x_h = 2 * joint.held(f"a_cut{up}") * math.cos(joint.held(f"theta{up}"))
        values |= {f"x_h_{n}": x_h, f"X_br_{n}": joint.held("L_beam") / 2 - x_h}
    return values


def seismic_capacity(joint):
    if joint.held("system") != "SCBF" or joint.held("configuration") == "V" or joint.held("brace").family != "HSS":
        return None
    values = _same(joint, "method", "configuration", "L_beam", "h", "beam", "brace", "L_b", "w_g", "grade_g")
    values |= _same(joint, "L_g", "t_g", "w", L_w="l") | {"c_end": _clearance(joint)}
    values |= {"P_br": abs(joint.held("P_2")), "L_c_g": joint.held("K") * joint.held("L_1")}
    if _is_x(joint):
        values |= _same(joint, brace_2="brace", h_2="h_up", t_g_2="t_g")
        values |= {"P_br_2": abs(joint.held("P_3")), "L_c_g_2": joint.held("K") * joint.held("L_1_up")}
    return values


TRANSLATIONS = {
    "chevron-member-shear": member_shear,
    "chevron-lower-bound": lower_bound,
    "chevron-gusset-length": gusset_length,
    "chevron-reserve-strength": reserve_strength,
    "chevron-seismic-capacity": seismic_capacity,
}


def put_to(calc_id, joint):
    """That calc's result for the same joint; None if it cannot describe it."""
    values = TRANSLATIONS[calc_id](joint)
    return values and calc(calc_id).evaluate(values, own_job=False)
