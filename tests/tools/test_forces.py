"""A schedule under an export's forces, judged against single runs of the same forces."""

import json
import random
from itertools import product

import pytest

from calcs import Refusal, calc, schedule, write_schedule
from calcs.cli import main
from calcs.files.case import Case, read_cases
from calcs.steel.shapes import shapes
from tests.files.exports import etabs, only, row, run, said

MEMBER, JOINT = calc("steel-member"), calc("chevron-connection")
BAY = {"L_beam": "30 ft", "h": "14 ft", "beam": "W21x62", "brace": "HSS7x7x3/8", "L_b": "7.5 ft", "w_g": "1.5 kip/ft"}
SIZES = {"L_g": "56 in", "d_g": "18 in", "t_g": "1/2 in", "w": "1/4 in", "l": "10 in", "w_br": "1/4 in"}
FIRE = {"table": "frame,shape,L_c [ft],T_steel [degF]\n17,W14x90,13,700", "calc": "fire-column"}
COLUMN = {"table": "frame,shape,axis,L_c1 [ft]\n17,W14x90,x,14", "calc": "p-delta-member"}


def entries(P, V, V3, M2, M3):
    return {"P": f"{P} kip", "V": f"{V} kip", "V_minor": f"{V3} kip", "M_y": f"{M2} kip*ft", "M_x": f"{M3} kip*ft"}


def random_building(seed, members, cases=3):
    draw, forces = random.Random(seed), {}
    for key in product(range(members), range(cases), range(3)):
        sizes = {"P": 300, "V": 40, "V3": 5, "M2": 20, "M3": 150}
        forces[key] = {name: round(draw.uniform(-size, size), 2) for name, size in sizes.items()}
    return forces, etabs(*(row(m, f"U{c}", 5 * s, **found) for (m, c, s), found in forces.items()))


def test_arrays_give_the_words_and_numbers_of_the_worst_single_run():
    names = ["W14x90", "W16x26", "HSS8x8x1/4", "HSS10.000x0.375", "W8x31", "W14x22"] * 2
    forces, export = random_building(1, len(names))
    table = "frame,shape,L [ft]\n" + "\n".join(f"{n},{name},{10 + n}" for n, name in enumerate(names))
    verdicts = set()
    for n, found in enumerate(run(export, table)):
        own = [(key, value) for key, value in forces.items() if key[0] == n]
        runs = {key: MEMBER.run(shape=names[n], L=f"{10 + n} ft", **entries(**value)) for key, value in own}
        (_, case, station), worst = max(runs.items(), key=lambda pair: pair[1].governing.severity)
        assert (found.load_case, found.station, found.status) == (f"U{case}", f"at {5 * station} ft", worst.status)
        for ours, single in zip(found.result.checks, worst.checks, strict=True):
            assert (ours.name, ours.ok, ours.advice) == (single.name, single.ok, single.advice)
            assert (ours.ratio, ours.demand.value) == pytest.approx((single.ratio, single.demand.value))
        warned_of = {(warning.key, warning.subject) for warning in found.result.warnings}  # under any load case
        assert {note for note in worst.notes if (note.key, note.subject) not in warned_of} <= set(found.result.notes)
        assert set(worst.warnings) <= set(found.result.warnings)
        assert bool(found.result.warnings) == any(one.warnings for one in runs.values())
        assert found.result.held("P_c") == pytest.approx(worst.held("P_c"))
        verdicts.add(found.verdict)
    assert {"pass", "fail"} <= verdicts


def test_a_lighter_load_case_still_brings_its_warning():
    found = only(etabs(row(P=60), row(case="U2", P=-5)), "frame,shape,L [ft]\n17,HSS3x3x1/4,20")
    assert (found.verdict, found.load_case) == ("review", "U1")
    assert "(Load case “U2”.)" in said(found)


def test_a_refused_load_case_is_never_outranked():
    table = "frame,shape,F_y [ksi],L [ft]\n17,HSS24x8x1/4,50,10"
    assert only(etabs(row(P=-10), row(case="U2", P=-10, M2=1e15)), table).verdict in ("refused", "fail")
    case = Case("fire-column", {"T_steel": "700 degF"}, load_cases={"a": {"P_u": "9000 kip"}, "b": {"P_u": "-1 kip"}})
    assert case.run().verdict == "refused"
    assert "load case “b”" in case.run().error


@pytest.mark.parametrize("older", [False, True])
def test_an_envelope_joins_the_greatest_compression_to_the_greatest_moment(older):
    export = etabs(row(step="Max", P=100, M3=300, M2=-5), row(step="Min", P=-600, M3=-20, M2=-30))
    if older:
        export = export.replace("Case Type,Step Type", "A,B").replace("U1,Combination,Max", "U1 Max,,")
        export = export.replace("U1,Combination,Min", "U1 Min,,")
    found, worst = only(export), MEMBER.run(shape="W14x90", L="13 ft", **entries(-600, 0, 0, -30, 300))
    assert found.result.governing.ratio == pytest.approx(worst.governing.ratio)
    assert worst.status == "fail"
    assert found.load_case == "U1"
    assert "envelope" in said(found)


def test_a_response_spectrum_has_no_sign_and_half_an_envelope_asks_for_review():
    spectrum = only(etabs(row(step="Max", kind="LinRespSpec", P=300)), cases="U1")
    assert (spectrum.verdict, spectrum.result.held("P")) == ("pass", -300)
    half = only(etabs(row(step="Max", P=300)))
    assert (half.verdict, half.result.held("P")) == ("review", -300)


def test_unfactored_cases_and_modes_ask_for_review_until_the_combinations_are_chosen():
    export = etabs(row(P=-100), row(case="Dead", kind="LinStatic", P=-70), row(case="Modal", kind="LinModal", P=-9e4))
    found = only(export)
    assert (found.verdict, found.load_case) == ("review", "U1")
    assert "“Dead”" in said(found)
    assert "Modal" in said(found)
    assert [only(export, cases=chosen).verdict for chosen in ("u*", ["!Dead", "!Mod*"], "U1, Dead")] == [
        "pass",
        "pass",
        "review",
    ]
    with pytest.raises(Refusal, match="matches no load case"):
        run(export, cases="LRFD*")


@pytest.mark.parametrize(
    ("job", "small", "large", "words"),
    [
        ({}, {"T": 0.05}, {"T": 5}, "torsion"),
        (FIRE, {"M3": 9.5}, {"M3": 80}, "strong-axis moment"),
        (FIRE, {"P": 2}, {"P": 100}, "tension"),
        (COLUMN, {"M2": 2}, {"M2": 40}, "weak-axis moment"),
        (COLUMN, {"P": 2}, {"P": 100}, "tension"),
        (
            {"table": "frame,shape,L [ft],length_confirmed\n17,2L6x6x1/2,6,yes"},
            {"M3": 0.3},
            {"M3": 9},
            "strong-axis moment",
        ),
    ],
)
def test_forces_that_a_calc_cannot_use_are_set_aside_in_words(job, small, large, words):
    if "2L" in job.get("table", ""):
        job = job | {"case": Case("steel-member", {"a": "24 in"})}
    for forces, verdict in ((small, "pass"), (large, "review")):
        lines = [
            row(case=c, station=s, **f)
            for s in (0, 7, 14)
            for c, f in (("U1", {"P": -130}), ("U2", {"P": -9} | forces))
        ]
        found = only(etabs(*lines), **job)
        assert (found.verdict, words in said(found)) == (verdict, True), said(found)


def test_a_small_moment_matters_beside_a_ratio_near_one():
    verdicts = [only(etabs(row(P=P, M3=25)), **FIRE).verdict for P in (-500, -745)]
    assert verdicts == ["pass", "review"]


def test_a_fire_column_that_is_only_stretched_is_refused():
    assert "has no compression in any load case" in said(only(etabs(row(P=50)), **FIRE))


@pytest.mark.parametrize(("end", "curvature"), [(100, "single"), (-100, "reverse")])
def test_end_moments_keep_their_curvature(end, curvature):
    moments = {0: 200, 7: (200 + end) / 2, 14: end}
    found = only(etabs(*(row(station=s, P=-400 + s, V=3, M3=M) for s, M in moments.items())), **COLUMN)
    typed = {"P_r": "400 kip", "M_A": f"{abs(end)} kip*ft", "M_B": "200 kip*ft", "curvature": curvature}
    single = calc("p-delta-member").run(shape="W14x90", axis="x", L_c1="14 ft", **typed)
    assert found.verdict == "pass"
    assert found.result.held("M_r") == pytest.approx(single.held("M_r"))


def test_load_between_the_ends_is_not_missed():
    def beam(*stations):  # 14 ft, simply supported, under 4 kip/ft
        return etabs(*(row(station=x, P=-0.5, V=28 - 4 * x, M3=28 * x - 2 * x**2) for x in stations))

    assert "98 kip·ft" in said(only(beam(0, 7, 14), **COLUMN)).replace("1,176 kip·in", "98 kip·ft")
    assert [only(beam(*stations)).verdict for stations in ((0, 14), (0, 7, 14))] == ["review", "pass"]
    assert only(beam(0, 14), **COLUMN).verdict == "review"
    # A W12x19 carries the 87 kip·ft at the third points, and not the 98 between them.
    tight = only(beam(0, 14 / 3, 28 / 3, 14), "frame,shape,L [ft],L_b [ft]\n17,W12x19,13,0")
    assert tight.verdict == "review"
    assert "between two stations" in said(tight)


@pytest.mark.parametrize("sense", [1, -1])
@pytest.mark.parametrize(("shape", "verdict"), [("W12x22", "review"), ("W12x35", "pass")])
def test_a_point_load_between_two_stations_is_not_missed(sense, shape, verdict):
    # 40 kip at the middle of 14 ft gives 140 kip·ft. A W12x22 carries 110, and the stations show 100.
    lines = [row(station=x, V=sense * (20 if x < 7 else -20), M3=20 * min(x, 14 - x)) for x in (0, 4, 9, 14)]
    found = only(etabs(*lines), f"frame,shape,L [ft],L_b [ft]\n17,{shape},14,0")
    assert found.verdict == verdict
    assert "between two stations" in said(found)
    assert "40 kip·ft" in said(found).replace("480 kip·in", "40 kip·ft")


def test_a_force_given_twice_is_not_silently_replaced():
    export = etabs(row(P=-100))
    assert "is also given by" in said(only(export, "frame,shape,L [ft],P [kip]\n17,W14x90,13,-900"))
    found = only(export, case=Case("steel-member", {"P": "-900 kip"}))
    assert found.verdict == "review"
    assert "base case's P" in said(found)


def test_a_brace_s_end_takes_its_tension_and_its_compression():
    export = etabs(row(step="Max", P=118.3), row(step="Min", P=-131.6))
    found = only(export, "frame\n17", "brace-connection").result
    assert (found.held("T_r"), found.held("C_r")) == (118.3, 131.6)


def joint(export, sizes=SIZES, table="name,frame_1,frame_2\nJ1,1,2", **options):
    return run(export, table, JOINT.id, Case(JOINT.id, BAY | sizes), **options)


def braces(**cases):
    return [row(n, case, P=P) for case, forces in cases.items() for n, P in enumerate(forces, 1)]


def test_a_joint_s_braces_are_paired_case_by_case():
    (found,) = joint(etabs(*reversed(braces(U1=(150, -170), U2=(-30, -30), U3=(20, 25)))))
    assert (found.verdict, found.load_case) == ("pass", "U1")
    assert (found.result.held("P_1"), found.result.held("P_2")) == (150, -170)
    (lacking,) = joint(etabs(*braces(U1=(150, -170), U2=(-30,))))
    assert "frame_2" in said(lacking)
    assert "no forces in U2" in said(lacking)


def test_a_joint_s_envelope_has_both_pairings():
    lines = [row(n, step=step, P=P) for n in (1, 2) for step, P in (("Max", 100), ("Min", -120))]
    (found,) = joint(etabs(*lines))
    pairs = product(("100 kip", "-120 kip"), repeat=2)
    worst = max(JOINT.run(**BAY, **SIZES, P_1=one, P_2=other).governing.ratio for one, other in pairs)
    assert found.result.governing.ratio == pytest.approx(worst)
    assert found.verdict == "fail"


def test_solve_finds_the_lightest_shape_that_passes_every_set():
    forces, export = random_building(2, 1)
    found = only(export, "frame,L [ft]\n0,14", solve="shape", depth="W12")
    series = sorted((s for s in shapes("W").values() if s.nominal_depth == 12), key=lambda shape: shape.weight)
    passes = (
        all(MEMBER.run(shape=s.name, L="14 ft", **entries(**f)).verdict == "pass" for f in forces.values())
        for s in series
    )
    assert found.verdict == "pass"
    assert found.sizes["shape"] == next(s for s, ok in zip(series, passes, strict=True) if ok)
    assert only(export, "frame,shape,L [ft]\n0,HSS4x4x1/4,14", solve="shape", depth=9).sizes["shape"].family == "HSS"


def test_a_mark_has_one_size_and_one_governing_case():
    export = etabs(row(1, P=-500), row(2, "U2", M3=300), row(3, P=-50), row(1, "U2"), row(2), row(3, "U2"))
    table = "name,frame,mark,L [ft]\nA,1,C1,16\nB,2,C1,10\nC,3,C2,10"
    alone = run(export, table, solve="shape", depth="W14")
    first, second = run(export, table, solve="shape", depth="W14", group="mark")
    assert (first.name, first.rows, first.verdict) == ("C1", (2, 3), "pass")
    assert first.sizes["shape"].weight == max(alone[name].sizes["shape"].weight for name in "AB")
    assert second.sizes == alone["C"].sizes
    assert (first.governing_row, first.load_case) == ("A", "U1")
    assert next(iter(run(export, table.replace("B,2", "B,9"), solve="shape", group="mark"))).verdict == "refused"


def test_a_plain_schedule_is_grouped_too():
    table = b"Mark,Combo,P_u [kip]\nC1,a,300\nC1,b,612.4\nC2,a,200\n"
    base = Case("fire-column", {"shape": "W14x90", "L_c": "13 ft", "T_steel": "900 degF"})
    rows = schedule("fire-column", ("t.csv", table), base, group="Mark")
    assert [(r.name, r.verdict, r.load_case) for r in rows] == [("C1", "fail", "b"), ("C2", "pass", "a")]


def test_a_whole_joint_is_sized_for_a_mark():
    export = etabs(*braces(U1=(150, -170, 60, -90), U2=(-30, -30, -55, -50)))
    table = "name,mark,frame_1,frame_2,h [ft]\nJ1,G1,1,2,14\nJ2,G1,3,4,12"
    (found,) = joint(export, {}, table, solve="all", group="mark")
    assert found.verdict == "pass"
    assert found.sizes.keys() == SIZES.keys()
    assert [one.verdict for one in joint(export, found.solution.entries, table)] == ["pass", "pass"]


@pytest.mark.parametrize("group", ["", "mark"])
def test_a_package_reruns_to_the_same_verdicts(tmp_path, group):
    export = random_building(3, 4)[1] + row(0, "U0", 7, T=30)
    table = "frame,mark,shape,L [ft]\n0,A,W14x90,12\n1,B,W8x18,12\n2,A,W14x99,14\n3,C,W14x90,12\n9,D,W14x90,12"
    rows = run(export, table, group=group)
    write_schedule(rows, tmp_path / "package.html", plots=False)
    for found, (case, refusal) in zip(rows, read_cases(tmp_path / "package.html"), strict=True):
        assert found.verdict == ("refused" if refusal else case.run().verdict)
        assert refusal or case.run().governing.ratio == pytest.approx(found.result.governing.ratio)
    assert {found.verdict for found in rows} == {"pass", "review", "fail", "refused"}
    assert "compression is negative" in (tmp_path / "package.html").read_text(encoding="utf-8")


def test_the_command_prints_a_line_a_row(tmp_path, capsys):
    (table := tmp_path / "members.csv").write_text("frame,L [ft]\n17,13\n")
    (forces := tmp_path / "forces.csv").write_text(etabs(row(P=-100), row(case="U2", P=-500)))
    assert main(["schedule", "--solve", "shape", "steel-member", str(table), "--forces", str(forces), "--json"]) == 0
    printed = json.loads(capsys.readouterr().out)
    assert (printed["load_case"], printed["verdict"], printed["solved"]["input"]) == ("U2", "pass", "shape")


def test_a_size_that_the_calc_chooses_must_be_the_same_in_every_load_case():
    export = etabs(*(row(case=f"U{n}", P=P) for n, P in enumerate((335, 20, -30, -40, -50, -60))))
    table = "frame,brace,reinforced,l [in],w [in],t_g [in],L_1 [in]\n17,HSS6x6x3/8,yes,{},0.5,1,4"
    assert "t_r is left to the calc" in said(only(export, table.format(8), "brace-connection"))
