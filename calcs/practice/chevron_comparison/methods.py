"""Each method: how a connection is put to its calc, and which of that calc's limit states are compared."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from calcs.core.calc import Calc
from calcs.core.kinds import System
from calcs.core.maths import at_most
from calcs.core.messages import Message, as_message
from calcs.core.result import Result
from calcs.core.units import ft
from calcs.practice.chevron_comparison.geometry import story_height, width_within_gusset
from calcs.registry import calc

# The search for a gusset length stops here.
LONGEST_GUSSET = 20 * ft
# The keys of the checks that are compared, and what the table calls each. The lower bound method has no like of the
# stress methods' inner gusset sections, so those are left out.
_STRESS_STATES = {
    "web_shear": "web shear",
    "web_shear_combined": "web shear",
    "web_yielding": "bearing on the web",
    "web_crippling": "bearing on the web",
    "end_zone_crippling": "bearing on the web",
    "web_sliding": "sliding along the flange",
    "web_sliding_bearing": "sliding along the flange",
    "gusset_at_flange": "gusset at the flange",
}
_INTERACTION_STATES = {
    "web_interaction": "web interaction",
    "gusset_at_flange": "gusset at the flange",
    "web_crippling": "bearing on the web",
}
_MECHANISM_STATES = {"mechanism": "mechanism", "brace_compression": "brace compression", "brace_welds": "brace welds"}
# A method that fails one of these has no solution, and so no utilization.
_NO_SOLUTION = {
    "outer_shear": "shear from other loads",
    "bearing_on_web": "bearing on the web",
    "interface_shear": "shear in the gusset",
    "bearing_on_gusset": "bearing on the gusset",
    "end_zones": "overlap of the end zones",
}


@dataclass(frozen=True)
class Connection:
    """All but the gusset's length, as held values. It is hashable, so that work done on it can be kept."""

    values: tuple[tuple[str, Any], ...]
    units: System

    def __getitem__(self, name: str) -> Any:
        return dict(self.values)[name]

    def pick(self, *names: str) -> dict[str, Any]:
        return {name: value for name, value in self.values if name in names}

    def put_to(self, found: Calc, **values: Any) -> Result:
        return found.evaluate(self.pick("method", "F_y", "F_y_g") | values, self.units, own_job=False)


class Finding(NamedTuple):
    """What one method makes of one gusset."""

    ratio: float | None  # None where it has no solution, or does not apply
    governed_by: str
    remark: str = ""
    applies: bool = True
    warnings: tuple[Message, ...] = ()

    @property
    def passes(self) -> bool:
        return self.ratio is not None and bool(at_most(self.ratio, 1))


def _not_applicable(reason: str) -> Finding:
    return Finding(None, "", reason, applies=False)


def _from_checks(result: Result, states: dict[str, str]) -> Finding:
    """The worst of the checks that `states` names."""
    if result.refusal:
        return _not_applicable(f"Its calc refuses {result.error}.")
    if cause := next((check for check in result.checks if check.key in _NO_SOLUTION and not check.ok), None):
        return Finding(None, _NO_SOLUTION[cause.key], cause.advice)
    worst = max((check for check in result.checks if check.key in states), key=lambda check: check.severity)
    return Finding(worst.ratio, states[worst.key], warnings=tuple(map(as_message, result.warnings)))


def _any_beam(L_g: float) -> dict[str, float]:
    """The beam is not compared as a member. Stating these spares each calc the trial of other readings."""
    return {"L_beam": 2 * max(L_g, LONGEST_GUSSET), "L_b": 0.0}


def member_shear(connection: Connection, L_g: float, stress_method: str) -> Result:
    T, C, theta, t_g = (connection[name] for name in ("T", "C", "theta", "t_g"))
    forces = {"11": T, "12": C, "21": C, "22": T}
    return connection.put_to(
        calc("chevron-member-shear"),
        member=connection["beam"],
        gussets=connection["gussets"],
        stress_method=stress_method,
        V_M=connection["V_M"],
        gusset_1="below",
        **_any_beam(L_g),
        **{f"F_{brace}": force for brace, force in forces.items()},
        **{f"gamma_{brace}": theta for brace in forces},
        **{f"{name}_{n}": size for name, size in (("L_g", L_g), ("t_g", t_g)) for n in (1, 2)},
    )


@lru_cache(maxsize=8)
def common_ground(connection: Connection) -> Result:
    """A result that holds the forces at the flange and the web's slenderness, which no gusset length affects."""
    return member_shear(connection, LONGEST_GUSSET, "USM")


def _uniform_stress(connection: Connection, L_g: float) -> Finding:
    return _from_checks(member_shear(connection, L_g, "USM"), _STRESS_STATES)


def _concentrated_stress(connection: Connection, L_g: float) -> Finding:
    return _from_checks(member_shear(connection, L_g, "CSM"), _STRESS_STATES)


def _lower_bound_values(connection: Connection, L_g: float) -> dict[str, Any]:
    forces = common_ground(connection)
    loads = {"A_b": forces.held("F_V_1"), "N": abs(forces.held("F_N_1")), "w_g": 0.0}
    return connection.pick("beam", "t_g", "theta", "F_u_g") | {"L_g": L_g} | loads | _any_beam(L_g)


def _interaction(connection: Connection, L_g: float) -> Finding:
    result = connection.put_to(calc("chevron-lower-bound"), **_lower_bound_values(connection, L_g))
    return _from_checks(result, _INTERACTION_STATES)


@lru_cache(maxsize=8)
def gusset_length_calc(connection: Connection) -> Result:
    """A result that holds the Whitmore section and the room that the braces need."""
    values = _lower_bound_values(connection, LONGEST_GUSSET) | connection.pick("gussets", "L_w")
    return connection.put_to(calc("chevron-gusset-length"), **values, B_br=connection["brace"].B)


def _whitmore(connection: Connection, L_g: float) -> Finding:
    if connection["gussets"] == 1:
        return _not_applicable("It is proposed for a two-story X only, where a brace's force passes through the web.")
    result = gusset_length_calc(connection)
    if result.refusal:
        return _not_applicable(f"Its calc refuses {result.error}.")
    ratio, width = result.held("ratio_whitmore"), result.held("l_wh")
    fits = width_within_gusset(L_g=L_g, d=connection["beam"].d, theta=connection["theta"])["l_fit"]
    if fits <= 0:
        return Finding(None, "gusset's length", "The braces' lines pass outside the gusset. Use a longer one.")
    if fits < width:
        return Finding(ratio * width / fits, "web, on the width that fits")
    return Finding(ratio, "web, on the Whitmore width")


def _mechanism(connection: Connection, L_g: float) -> Finding:
    if not connection["existing"]:
        return _not_applicable("It is for existing frames only.")
    if connection["T"] != connection["C"]:
        return _not_applicable("It needs equal and opposite brace forces.")
    stories, shear = connection["gussets"], common_ground(connection).held("F_V_1")
    story = connection.pick("t_g", "brace", "L_c", "x_h", "X_br", "w", "L_w")
    story["h_c"] = story_height(**connection.pick("L_b", "theta"))["h_c"]
    result = connection.put_to(
        calc("chevron-reserve-strength"),
        stories=stories,
        L_g=L_g,
        # Both stories have the same shear, so all of it enters at the top.
        **{"P_1": 0.0, f"P_{stories}": shear},
        **connection.pick("beam", "L_b", "arm", "M_Pbm", "V_M", "F_y_br", "F_EXX"),
        **dict.fromkeys(("w_g", "c_end"), 0.0),  # these and L_y affect nothing that is compared
        L_y=connection["L_b"] / 2,
        **{f"{name}_{n}": value for name, value in story.items() for n in (1, 2)},
    )
    return _from_checks(result, _MECHANISM_STATES)


class Method(NamedTuple):
    key: str  # the suffix of its results
    name: str
    judge: Callable[[Connection, float], Finding]


METHODS = (
    Method("USM", "Uniform stress", _uniform_stress),
    Method("CSM", "Concentrated stress", _concentrated_stress),
    Method("LB", "Lower-bound interaction", _interaction),
    Method("wh", "Whitmore", _whitmore),
    Method("mech", "Plastic mechanism", _mechanism),
)
