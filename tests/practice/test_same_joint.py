"""One joint gets one verdict from every chevron calc, or else the calc that passes it names the method that fails it.

`chevron-connection` can describe every joint, so each paper's calc is compared with it, by the same stress method.
Each joint is taken to both sides of a limit, where a check that is written differently would show.
`chevron-fe` is no design check and takes seconds; `test_random_joints.py` compares the others with it.
"""

import math
import random
from collections import Counter
from dataclasses import replace
from functools import cache
from itertools import product

import pytest

from calcs import calc, size
from calcs.core.messages import ASSUMED
from calcs.steel.shapes import shapes
from calcs.tools.start import Start
from tests.practice.one_joint import TRANSLATIONS, has_one_plain_clip, put_to

JOINT = calc("chevron-connection")
JOINT_BY_ONE_METHOD = replace(JOINT, sizing=replace(JOINT.sizing, alternatives=lambda _: ()))
FRAMES = list(product(("inverted-V", "V", "two-story-X"), ("USM", "CSM", "lower-bound")))
BEAMS = sorted(
    (beam for beam in shapes("W").values() if 14 <= beam.nominal_depth <= 36 and 30 <= beam.weight <= 330),
    key=lambda beam: (beam.weight, beam.name),
)

BRACES = {"brace_compression", "brace_yielding", "brace_rupture", "brace_welds", "brace_wall", "gusset_block_shear"}
BUCKLING = {"whitmore_buckling", "buckling_between_braces"}
WELD_TO_BEAM = {"weld_strength", "weld_end_zone", "weld_center_zone", "weld_ductility"}
PLATE_ENDS = {"diagonal_section", "tapered_end"}
# Two calcs are not told the lap. They check the widest Whitmore section that any lap could give, and note that.
REAL_LAP = {"whitmore_yielding"}
# One is not told the gusset's depth, which can cut that section short too.
DEPTH = {"gusset_vertical_shear", "gusset_at_braces", "gusset_at_mid_length", "whole_section", "whitmore_yielding"}
# The keys of the whole joint's checks that each paper's calc says, in its scope, it does not make.
OUT_OF_SCOPE = {
    "chevron-member-shear": BRACES | BUCKLING | WELD_TO_BEAM | REAL_LAP | {"tapered_end"},
    "chevron-lower-bound": BRACES | BUCKLING | REAL_LAP,
    "chevron-gusset-length": BRACES | BUCKLING | WELD_TO_BEAM | PLATE_ENDS | DEPTH,
    "chevron-reserve-strength": WELD_TO_BEAM | PLATE_ENDS,
    "chevron-seismic-capacity": {"brace_welds", "brace_rupture", "gusset_at_mid_length"} | PLATE_ENDS,
}
CHEVRON_SHEAR = {"web_shear", "web_shear_combined", "end_zone_share", "end_zones", "bearing_on_web"}
# A reason for review that names another method, by its key or the input that it asks for: what that method fails.
OTHER_METHODS = {
    "rival_uniform_stress": CHEVRON_SHEAR,
    "rival_web_alone": CHEVRON_SHEAR,
    "rival_hinge_clearance": {"hinge_clearance"},
    "rival_weld_ductility": {"weld_ductility"},
    "rival_ductility_factor": {"weld_strength"},
    "rival_fit": {"fit_length"},
    "beam_section": {"beam_interaction", "beam_shear"},
    "whitmore": {"whitmore_yielding", "whitmore_buckling"},
}


def run(values):
    return JOINT.evaluate(values, own_job=False)


def random_frame(pick, system, configuration, method, braces):
    L_beam = 12.0 * pick.randint(20, 32)

    def height():
        return float(round(L_beam / 2 * math.tan(math.radians(pick.uniform(35, 55)))))

    entries = {"system": system, "configuration": configuration, "chevron_method": method, "brace": pick.choice(braces)}
    entries |= {"method": pick.choice(("LRFD", "ASD")), "grade_g": pick.choice(("A36", "A572 Gr. 50"))}
    values = JOINT.read(entries) | {"L_beam": L_beam, "h": height(), "w_g": pick.choice((0.0, 1.0, 3.0)) / 12}
    if configuration == "two-story-X":
        values["h_up"] = pick.choice((values["h"], height()))
    return values


def random_ordinary_joint(seed):
    """An R = 3 joint that can be built, under small forces. One brace may be the stronger, to lift or load the beam."""
    pick = random.Random(seed)
    values = random_frame(pick, "R3", *FRAMES[seed % 9], ("HSS6x6x1/2", "HSS8x8x5/8", "HSS9x9x1/2", "HSS7.500x0.500"))
    values |= {"beam": pick.choice([beam for beam in BEAMS if beam.weight < 130]), "analysed": True}
    values |= {"L_b": values["L_beam"] / pick.choice((2, 4, 6)), "t_g": pick.choice((0.375, 0.5, 0.75, 1.0))}
    values |= {"l": float(round(values["brace"].depth * pick.uniform(1.2, 2.5))), "w_br": 0.4375}
    values |= {
        "w": pick.choice((0.3125, 0.375, 0.5, 0.625)),
        "P_1": 1.0,
        "P_2": -pick.choice((1, 1, 0.7, 0.9, 1.1, 1.4)),
    }
    if "h_up" in values:
        share = pick.choice((1, 1, 0.6))
        values |= {"P_3": share * values["P_2"], "P_4": share * values["P_1"]}
    least = run(values)
    for name, most in (("L_g", 1.5), ("d_g", 1.3)):
        fits = max(least.held(fit) for fit in (f"{name}_fit", f"{name}_fit_up") if fit in least)
        values[name] = float(math.ceil(fits * pick.choice((1, pick.uniform(1, most)))))
    return values


def loaded(values, factor):
    return run(values | {name: factor * values[name] for name in ("P_1", "P_2", "P_3", "P_4") if name in values})


def failing(result):
    return {check.key for check in result.checks if not check.ok}


def failures(joint, calc_id):
    """The joint's failures that are within that calc's scope."""
    keys = failing(joint) - OUT_OF_SCOPE[calc_id]
    if calc_id == "chevron-gusset-length" and joint.held("configuration") == "two-story-X":
        return keys - {"beam_shear", "beam_stability", "beam_interaction"}
    if calc_id == "chevron-member-shear" and not has_one_plain_clip(joint):
        return keys - {"diagonal_section"}
    return keys


def ordinary_cases(seed):
    """For each calc, the joint just under and just over the load that fails a check within that calc's scope."""
    values = random_ordinary_joint(seed)
    at = cache(lambda factor: loaded(values, factor))
    for calc_id in (calc_id for calc_id, translate in TRANSLATIONS.items() if translate(at(16.0))):
        low, high = 16.0, 2048.0
        while high > 1.01 * low:
            middle = math.sqrt(low * high)
            low, high = (low, middle) if failures(at(middle), calc_id) else (middle, high)
        yield from ((calc_id, at(factor)) for factor in (0.99 * low, 1.01 * high))


def seismic_cases(seed):
    """An SCBF's forces are its braces' strengths. So it is sized, and then one part at a time is made too weak."""
    pick = random.Random(seed)
    frame = pick.choice(("inverted-V", "two-story-X")), FRAMES[seed % 3][1]
    values = random_frame(pick, "SCBF", *frame, ("HSS4x4x3/8", "HSS5x5x3/8", "HSS5x5x1/2", "HSS6x6x1/2"))
    values |= {"L_b": values["L_beam"] / 6, "P_1": 10.0, "P_2": -10.0}
    values |= {"P_3": -10.0, "P_4": 10.0} if "h_up" in values else {}
    beams = [beam for beam in BEAMS if beam.t_w > 1.7 * values["brace"].t and pick.random() < 0.5]
    enough = next(n for n, beam in enumerate(beams) if _carries(run(values | {"beam": beam})))
    values["beam"] = beams[enough]
    sized = size(Start(JOINT_BY_ONE_METHOD, values, own_job=False)).result
    values |= {name: sized.held(name) for name in ("L_g", "d_g", "l", "t_g", "w", "w_br")}
    steps = {"L_g": 4, "d_g": 2, "l": 3, "t_g": 0.125, "w": 0.0625}
    changes = [{}, *({name: values[name] + way * step} for name, step in steps.items() for way in (-1, 1))]
    changes += [{"beam": beam} for beam in beams[:enough][-3:]] + [{"w_g": values["w_g"] + 0.3}]
    yield from (("chevron-seismic-capacity", run(values | change)) for change in changes)


def _carries(joint):
    return not joint.refusal and all(check.ok for check in joint.checks if check.part == "Beam")


def explained_by(result):
    """The keys of the checks that, as this result's reasons for review say, another method fails."""
    reasons = (reason.subject.split(", ") if reason.key == ASSUMED else [reason.key] for reason in result.warnings)
    return {key for names in reasons for name in names for key in OTHER_METHODS.get(name, ())}


def compare(calc_id, joint):
    """What the two calcs make of it: "pass", "fail", "named", or the keys of the checks that only one of them fails."""
    paper = put_to(calc_id, joint)
    assert not joint.refusal
    assert not paper.refusal, paper.refusal
    ours, theirs = failures(joint, calc_id), failing(paper)
    if not (ours or theirs):
        return "pass"
    # A calc that does not check the gusset's buckling takes a brace's compression on the Whitmore section as yielding.
    alike = {"whitmore_yielding"} if "whitmore_buckling" in failing(joint) & OUT_OF_SCOPE[calc_id] else set()
    if theirs and (ours or theirs <= failing(joint) | alike):
        return "fail"
    if (ours | theirs) & explained_by(paper if ours else joint):
        return "named"
    return f"only {JOINT.id if ours else calc_id} fails {sorted(ours | theirs)}"


@cache
def outcomes(cases, seed):
    return [(calc_id, compare(calc_id, joint)) for calc_id, joint in cases(seed)]


SAMPLE = [*((ordinary_cases, seed) for seed in range(54)), *((seismic_cases, seed) for seed in range(4))]


@pytest.mark.parametrize(("cases", "seed"), SAMPLE)
def test_one_joint_has_one_verdict(cases, seed):
    assert [found for found in outcomes(cases, seed) if found[1] not in ("pass", "fail", "named")] == []


def test_every_calc_passes_some_of_the_joints_and_fails_others():
    counts = Counter(found for one in SAMPLE for found in outcomes(*one))
    assert min(counts[calc_id, verdict] for calc_id in TRANSLATIONS for verdict in ("pass", "fail")) >= 3, counts
