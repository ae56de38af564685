"""The calc `fire-sensitivity`: how far scatter in the loads and the steel moves the critical temperature."""

from calcs.core.calc import Calc
from calcs.core.inputs import Choice, Limits, Number, grouped
from calcs.core.kinds import Ratio, TemperatureChange
from calcs.core.sheet import Sheet
from calcs.papers.fire_critical_temperature import PAPER, member, plots
from calcs.papers.fire_critical_temperature import equations as eq
from calcs.standards.aisc_360.b_design.basis import AISC_360_TITLE
from calcs.standards.aisc_360.e_compression.buckling import flexural_buckling

# Each change of the steel: its result, the property that it replaces, and the replacement.
_CHANGES = (
    ("dT_Fy_low", "F_y", "F_y_low"),
    ("dT_Fy_high", "F_y", "F_y_high"),
    ("dT_E_low", "E", "E_low"),
    ("dT_E_high", "E", "E_high"),
)
_ENTERED = {"derived": "", "property_of": "", "specific": True}  # there is no shape here to take a ratio from


def vary_loads(s: Sheet) -> None:
    s.heading("Scatter in the loads")
    closed_form = eq.column if s.member == "compression" else eq.tension
    s.apply(eq.load_scatter, q="dead_to_live", n="n_sigma")
    s.apply(closed_form, rho="load_ratio_fire", T_cr="T_f")
    for result, load in (("dT_dead", "D"), ("dT_live", "L")):
        s.apply(closed_form, rho=f"rho_{load}", T_cr=f"T_{load}")
        s.apply(eq.change, T_changed=f"T_{load}", T_cr="T_f", dT=result)


def vary_steel(s: Sheet) -> None:
    s.heading("Scatter in the steel")
    column = s.member == "compression"
    closed_form = eq.column if column else eq.tension
    s.apply(closed_form, rho="load_ratio")
    s.apply(eq.yield_scatter, n="n_sigma")
    if column:
        s.apply(eq.modulus_scatter, n="n_sigma")
        s.apply(flexural_buckling)
        for subject, outside, text in member.outside_the_study(s):
            s.warn(outside, f"{text} Check such a column with fire-column.", key="untested", subject=subject)
    for n, (result, name, changed) in enumerate(_CHANGES, 1):
        if name == "E" and not column:
            s.given(result, 0.0, TemperatureChange, "The modulus plays no part in tension", eq.SOURCE)
            continue
        s.note(f"With {changed} = {{{changed}}}:")
        if column:
            s.apply(flexural_buckling, **{name: changed}, F_e=f"F_e_{n}", F_n=f"F_n_{n}")
        before, after = ("F_n", f"F_n_{n}") if column else ("F_y", changed)
        s.apply(eq.changed_ratio, F_n=before, F_changed=after, rho=f"rho_{n}")
        s.warn(
            s[f"rho_{n}"] > 1,
            f"With {changed} = {{{changed}}}, the member fails before any fire. Lower its load ratio.",
            key="overloaded",
            subject=changed,
        )
        s.apply(closed_form, rho=f"rho_{n}", T_cr=f"T_{n}")
        s.apply(eq.change, T_changed=f"T_{n}", dT=result)


def vary_all(s: Sheet) -> None:
    vary_loads(s)
    vary_steel(s)


CALC = Calc(
    id="fire-sensitivity",
    title="Sensitivity of the critical temperature",
    paper=PAPER,
    example="the paper's sensitivity study",
    question="How far does scatter in the loads and the steel move a member's critical temperature in fire?",
    inputs=(
        *grouped(
            "Member",
            Choice("member", "Loaded in", "compression", ("compression", "tension")),
            member.SLENDERNESS.but(default=member.USUAL_SLENDERNESS, when={"member": "compression"}, **_ENTERED),
            member.LOAD_RATIO.but(default=member.USUAL_LOAD_RATIO, limits=Limits(above=0, at_most=1), **_ENTERED),
            member.F_Y.but(default="50 ksi", derived="", specific=False),
            member.MODULUS.but(when={"member": "compression"}),
        ),
        *grouped(
            "Scatter",
            Number("dead_to_live", "Dead load over live load", 1.3, Ratio, (0.33, 3)),
            Number("n_sigma", "Standard deviations", 1, Ratio, (0.5, 3), Limits(above=0, at_most=3)),
        ),
    ),
    results={
        "load_ratio_fire": "load ratio in fire of a fully used member",
        "dT_dead": "change with a high dead load",
        "dT_live": "change with a high live load",
        "dT_Fy_low": "change with a low yield stress",
        "dT_Fy_high": "change with a high yield stress",
        "dT_E_low": "change with a low modulus",
        "dT_E_high": "change with a high modulus",
    },
    procedure=vary_all,
    headline=("dT_Fy_low", "dT_dead", "dT_live"),
    standards=(AISC_360_TITLE,),
    scope=(*member.SCOPE, "In the sensitivity study one quantity varies at a time, by its ambient statistics."),
    symbols=member.SYMBOLS
    | {"dead_to_live": "q", "n_sigma": "n", "load_ratio_fire": "rho_f"}
    | {f"dT_{name}": f"Delta_T_{name}" for name in ("dead", "live", "Fy_low", "Fy_high", "E_low", "E_high")},
    plots=(plots.tornado,),
    variants=({"member": "tension"},),
)
