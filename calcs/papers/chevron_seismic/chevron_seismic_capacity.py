"""The calc `chevron-seismic-capacity`: its inputs and results."""

from calcs.core.calc import Calc
from calcs.core.forces import AXIAL, Forces, Take
from calcs.core.inputs import LENGTH_STEP, NON_NEGATIVE, PLATE_STEP, WELD_STEP, Choice, Limits, Number, grouped
from calcs.core.kinds import Force, Length, LineLoad, Ratio, Span, Stress
from calcs.methods.chevron.beam import BEAM_SCOPE
from calcs.methods.chevron.fit import REAL_PLATE
from calcs.methods.chevron.scbf import STIFFENERS, WELDS_SCOPE
from calcs.papers.chevron_seismic import PAPER, drawings, plots
from calcs.papers.chevron_seismic.beam import CASES, GUSSET_EDGE, SECTIONS
from calcs.papers.chevron_seismic.gusset import INTO_WEB, WHITMORE_SECTIONS
from calcs.papers.chevron_seismic.procedure import TWO_STORY_X, design
from calcs.standards.aisc_341 import AISC_341_TITLE
from calcs.standards.aisc_360.b_design.basis import AISC_360_TITLE, METHOD
from calcs.standards.aisc_360.j_connections.welds import ELECTRODE, REAL_LEG
from calcs.steel.grades import grade_input
from calcs.steel.section_strength import strengths_of
from calcs.steel.shapes import ShapeInput

_AT_LEAST_1 = Limits(at_least=1)
_X = {"configuration": TWO_STORY_X}
_OF_GRADE = "that of the grade with this yield stress"
_AS_BELOW = "as below"
_L_BR = Number("L_br", "Brace length, end to end", None, Span, (6, 30), derived="from the bay", former="14 ft")
_P_BR = Number("P_br", "Compression from the code-level analysis", "130 kip", Force, (0, 1000), NON_NEGATIVE)
_L_W = Number("L_w", "Lap of the brace", "16 in", Length, (8, 40), increment=LENGTH_STEP, laps=("brace",))
_L_C_G = Number("L_c_g", "Buckling length, K included", "10 in", Length, (3, 30))
_W = Number("w", "Leg of two fillets to the beam", "3/8 in", Length, (0.1875, 1), increment=WELD_STEP, real=REAL_LEG)
_R_Y = Number(
    "R_y", "Beam: expected over specified yield", None, Ratio, (1.1, 1.6), _AT_LEAST_1, real=(1, 2), derived=_OF_GRADE
)
_CASE_RESULTS = {
    "Q": "unbalanced force on the beam, positive downward",
    "P_r": "axial force in the beam",
    "M_r": "first-order moment at the gusset's edge, or at midspan",
    "ratio_beam": "interaction of axial force and flexure",
}

CALC = Calc(
    id="chevron-seismic-capacity",
    title="Capacity design of a chevron beam and gusset in a special concentrically braced frame",
    paper=PAPER,
    example="our own example, as the paper has none",
    question="Can the beam, gusset and welds of a seismic (SCBF) chevron survive its braces yielding and buckling?",
    loads=("P_br", "P_br_2", "w_g"),
    inputs=(
        METHOD,
        *grouped(
            "Frame",
            Choice("configuration", "Configuration", "inverted-V", ("inverted-V", TWO_STORY_X)),
            Number("L_beam", "Span", "25 ft", Span, (15, 40)),
            Number("h", "Story height below", "13 ft", Span, (9, 25)),
        ),
        *grouped("Braces below", ShapeInput("brace", "Braces below", "HSS5x5x3/8", ("HSS",)), _L_BR, _P_BR),
        *grouped(
            "Beam",
            ShapeInput("beam", "Beam", "W24x146"),
            Number("L_b", "Spacing of lateral and torsional bracing", "75 in", Length, (24, 240), real=(12, 960)),
            Number("C_b", "Moment gradient factor", 1.0, Ratio, (1, 2.3), real=(1, 3)),
            Number(
                "w_g",
                "Gravity load in the seismic combination",
                "1.5 kip/ft",
                LineLoad,
                (0, 6),
                NON_NEGATIVE,
                real=(0.02, 60),
            ),
            STIFFENERS,
            Choice("beam_section", "Where its moment is taken", None, SECTIONS, derived=GUSSET_EDGE),
        ),
        *grouped(
            "Gusset below",
            Number("t_g", "Gusset thickness", "1/2 in", Length, (0.375, 1.5), increment=PLATE_STEP, real=REAL_PLATE),
            Number("L_g", "Gusset length", "60 in", Length, (30, 120), increment=LENGTH_STEP),
            _L_W,
            _L_C_G,
            _W,
            Number("c_end", "Clearance from the flange to any brace", None, Length, (1, 9), derived="6 t_g"),
            Choice(
                "whitmore", "Whitmore section, where it meets the flange", None, WHITMORE_SECTIONS, derived=INTO_WEB
            ),
        ),
        *grouped(
            "Story above",
            ShapeInput("brace_2", "Braces above", "HSS4x4x5/16", ("HSS",)),
            Number("h_2", "Story height", "13 ft", Span, (9, 25)),
            _L_BR.but(name="L_br_2"),
            _P_BR.but(name="P_br_2", default=None),
            Number("t_g_2", "Gusset thickness", "3/8 in", Length, (0.375, 1.5), increment=PLATE_STEP, real=REAL_PLATE),
            _L_W.but(name="L_w_2", default=None, derived=_AS_BELOW, laps=("brace_2",)),
            *(below.but(name=f"{below.name}_2", default=None, derived=_AS_BELOW) for below in (_L_C_G, _W)),
            when=_X,
        ),
        *grouped(
            "Materials",
            grade_input("grade", "Beam steel", "shape"),
            grade_input("grade_br", "Brace steel", "HSS"),
            grade_input("grade_g", "Gusset steel", "plate"),
            Number("F_y", "Beam yield stress", None, Stress, (36, 65), derived="the grade's", former="50 ksi"),
            _R_Y,
            Number("F_y_br", "Brace yield stress", None, Stress, (42, 50), derived="the grade's", former="50 ksi"),
            Number("F_u_br", "Brace tensile strength", None, Stress, (58, 65), derived=_OF_GRADE),
            _R_Y.but(name="R_y_br", former=1.3, meaning="Brace: expected over specified yield"),
            _R_Y.but(name="R_t_br", meaning="Brace: expected over specified tensile strength"),
            Number("F_y_g", "Gusset yield stress", None, Stress, (36, 50), derived="the grade's", former="50 ksi"),
            Number("F_u_g", "Gusset tensile strength", None, Stress, (58, 65), derived=_OF_GRADE, former="65 ksi"),
            _R_Y.but(name="R_y_g", former=1.1, meaning="Gusset: expected over specified yield", span=(1.1, 1.3)),
            ELECTRODE.but(span=(70, 80)),
        ),
    ),
    results={
        "P_c_brace": "available compressive strength of a lower brace",
        "T_exp": "expected strength of a brace in tension",
        "C_exp": "expected strength of a brace in compression",
        "C_post": "expected strength of a brace after buckling",
        "t_g_req": "gusset thickness that tension needs",
        "P_c_gusset": "available compressive strength of the gusset",
        "w_req": "fillet leg that develops the gusset, unrounded",
        "L_lap": "gusset length that the lower braces' laps need",
    }
    | {f"{name}_{case}": f"case {case}: {meaning}" for case in CASES for name, meaning in _CASE_RESULTS.items()}
    | {
        "V_r": "largest shear outside the gusset",
        "P_c_beam": "available compressive strength of the beam",
        "M_c_beam": "available flexural strength of the beam",
        "V_c_beam": "available shear strength of the beam",
        "L_b_max": "largest spacing of the beam's bracing",
        "P_lat": "required strength of each of the beam's lateral braces",
        "web_ratio": "yield force of the gusset over that of the web",
        "V_chevron": "uniform-stress shear within the gusset's length, for comparison",
    },
    procedure=design,
    forces=Forces({"P_br": Take(AXIAL, -1, "clipped")}, strengths_of("brace", F_y="F_y_br"), is_member=False),
    headline=("T_exp", "Q_b", "M_r_b", "t_g_req", "w_req"),
    standards=(AISC_360_TITLE, AISC_341_TITLE),
    standing_note="The paper gives six steps in words, with no equation and no example. Every formula here is from "
    "the AISC standards or from statics, and every default is our own.",
    scope=(
        "For special concentrically braced frames only.",
        BEAM_SCOPE,
        "The braces meet at the beam's midspan, and its two ends share their horizontal force equally.",
        "P_br and w_g are at the level of the design method. Expected strengths are scaled to it by κ and alpha_s.",
        "In a two-story X, both stories sway the same way and are in the same state. The gussets, both L_g long, then "
        "never press on the web from both sides at once, so web compression buckling (J10.5) does not arise.",
        "Each brace ends c_end clear of the flange, with its wider side in the frame's plane. The plate is "
        "just deep enough for the corners of each lap. Above the beam, c_end must also clear any slab.",
        "B_1 uses the beam's unreduced stiffness. The tension brace is always at its full expected strength.",
        "Not checked: the brace's welds and its net section, which a slot nearly always leaves in need of "
        "reinforcement, and the gusset's diagonal and mid-length sections (see chevron-connection for these); the "
        "beam's lateral braces themselves, stiffeners, collector forces, columns and corner gussets.",
        WELDS_SCOPE,
    ),
    symbols={"web_ratio": "rho_web", "load_ratio": "p_e", "r_1": "r_weld", "F_ee": "F_e_exp"},
    former_names={
        "M_edge_b": "M_r_b",
        "H_g_a": "F_V_a",
        "w_whole_a": "w_req_a_fil",
        "s_end": "a_min",
        "lamb_f": "lamb_f_beam_x",
        "lamb_hd_f": "lamb_hd_f_beam",
        "lamb_hd_w": "lamb_hd_w_beam",
    },
    drawing=drawings.brace_forces,
    plots=(plots.beam_diagrams, drawings.section),
    variants=(
        _X | {"beam": "W21x73", "stiffeners": True, "method": "ASD"},
        _X | {"brace_2": "HSS5x5x1/2", "w_g": "6 kip/ft", "L_b": "150 in", "L_c_g": "3 in"},
        {"beam": "W24x55", "L_b": "25 ft", "C_b": 1.3},
        {"beam": "W24x55", "L_b": "30 in", "beam_section": "midspan", "whitmore": "on-plate"},
        _X | {"P_br_2": "50 kip", "L_br": "15 ft", "c_end": "2 in", "F_y_br": "42 ksi", "R_y_br": 1.4},
        {"beam": "W8x18", "brace": "HSS8x8x5/8"},
    ),
)
