"""Reading what analysis programs export."""

import datetime
import io

import openpyxl
import pytest

from calcs import ForceReading, Refusal, calc, schedule
from calcs.files.case import Case
from calcs.files.forces import sources
from tests.files.exports import ETABS, KN, KNM, UNITS, etabs, only, row, run, said, workbook

# P, V, M_y and M_x at the two ends of member 17, under U1 and then U2.
FORCES = {"U1": [(-300, 5, 4, 40), (-298, 5, -2, -25)], "U2": [(-520.5, 8, 11, 90), (-518.5, 8, 16, -120.25)]}
WORST = {"P": "-518.5 kip", "V": "8 kip", "M_y": "16 kip*ft", "M_x": "-120.25 kip*ft"}
RATIO = calc("steel-member").run(shape="W14x90", L="13 ft", **WORST).governing.ratio
OURS = etabs(
    *(row(case=c, station=13 * n, P=P, V=V, M2=y, M3=x) for c in FORCES for n, (P, V, y, x) in enumerate(FORCES[c]))
)


def written(header, line, metric=True):
    force, moment = (KN, KNM) if metric else (1, 1)
    lines = [
        line(case, end, P * force, V * force, M_y * moment, M_x * moment)
        for case, ends in FORCES.items()
        for end, (P, V, M_y, M_x) in enumerate(ends)
    ]
    return "\n".join([header, *lines])


def staad(c, n, P, V, y, x):
    turn = (-1, 1)[n]
    labels = ("17" * (c == "U1") + f"\t{c}") if n == 0 else "\t"
    return f"{labels}\t{3 + n}\t{turn * P:.4f}\t{turn * V:.4f}\t0.000\t0.000\t{turn * y:.4f}\t{turn * x:.4f}"


ROBOT = written(
    "Bar/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)",
    lambda c, n, P, V, y, x: f"   17/   {n + 1}/ {c};{-P:.4f};0.0;{V:.4f};0.0;{x:.4f};{y:.4f}".replace(".", ","),
)
STAAD = written("Beam\tL/C\tNode\tFx kN\tFy kN\tFz kN\tMx kN-m\tMy kN-m\tMz kN-m", staad)
LAYOUTS = {
    "ETABS": OURS,
    "ETABS, with Windows line ends in UTF-16": OURS.replace("\n", "\r\n").encode("utf-16"),
    "ETABS, quoted": "\n".join(",".join(f'"{cell}"' for cell in line.split(",")) for line in OURS.splitlines()),
    "ETABS, after another table": "TABLE:  Story Definitions\nName,Height\n,ft\nL2,13\n\n" + OURS,
    "ETABS, header repeated": OURS.replace("L2,C17,17,U2", f"{ETABS}\n{UNITS}\nL2,C17,17,U2", 1),
    "ETABS workbook": workbook(
        Assembled_Joint_Masses="Story,Label,UX\nL2,4,1",
        Element_Forces_Beams=etabs(row("9", M3=900)).replace("Column", "Beam"),
        Element_Forces_Columns=OURS,
        Element_Forces_Links="Story,Link,Unique Name,Output Case,Location,P\n,,,,,kip\nL2,K1,17,U1,I-End,-9000",
    ),
    "ETABS workbook, with a link of the same number": workbook(
        **{
            "Element Forces - Columns": OURS,
            "Element Forces - Links": "Story,Link,Unique Name,Output Case,P,T\n,,,,kip,kip-ft\nL2,K1,17,U1,-9000,0",
        }
    ),
    "older ETABS": written(
        "Story,Column,UniqueName,Load Case/Combo,Station ft,P kip,V2 kip,V3 kip,T kip-ft,M2 kip-ft,M3 kip-ft",
        lambda c, n, P, V, y, x: f"L2,C4,17.0,{c},{13 * n},{P},{V},0,0,{y},{x}",
        metric=False,
    ),
    "SAP2000": written(
        "Frame\tStation\tOutputCase\tCaseType\tP\tV2\tV3\tT\tM2\tM3\nText\tm\tText\tText\tKN\tKN\tKN\tKN-m\tKN-m\tKN-m",
        lambda c, n, P, V, y, x: f"17\t{3.96 * n}\t{c}\tCombination\t{P:.3f}\t{V:.3f}\t0\t3.6E-15\t{y:.3f}\t{x:.3f}",
    ),
    "STAAD": STAAD,
    "STAAD's sections": written(
        "Beam,L/C,Dist (m),Fx (kN),Fy (kN),Fz (kN),Mx (kNm),My (kNm),Mz (kNm)",
        lambda c, n, P, V, y, x: f"17,{c},{3.96 * n},{-P},{V},0,0,{y},{x}",
    ),
    "Robot": ROBOT + "\n;;;;;;\nMAX;9999,0;0;0;0;0;0\nBar;17;17;17;17;17;17\nNode;1;1;1;1;1;1\nCase;U1;U1;U1;U1;U1;U1",
    "SAF": written(
        "Result on,Member,Member Rib,Result for,Load case,Load combination,Section at [m],Index,"
        "N [kN],Vy [kN],Vz [kN],Mx [kNm],My [kNm],Mz [kNm]",
        lambda c, n, P, V, y, x: f"On beam,17,,Load combination,,{c},{3.96 * n},{n + 1},{P},0,{V},0,{x},{y}",
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_same_verdict(layout):
    found = only(LAYOUTS[layout])
    assert (found.verdict, found.load_case) == ("pass", "U2"), said(found)
    assert found.result.governing.ratio == pytest.approx(RATIO, rel=1e-5)
    assert "strong-axis moment" in said(found)
    assert "compression is" in said(found)


def test_flags_override_the_layout():
    turned = only(OURS, force_reading=ForceReading(compression="positive", strong_axis="M2", units="kN, m")).result
    assert turned.value("P", "kN") == pytest.approx(518.5)
    assert turned.value("M_y", "kN*m") == pytest.approx(-120.25)
    assert turned.value("V_minor", "kN") == pytest.approx(8)
    assert " ".join(turned.notes).count("as stated") == 3


def test_an_unknown_layout_is_refused_and_can_be_mapped():
    theirs = written("Bar,LC,N [kN],Q [kN],Ma [kNm],Mb [kNm]", lambda c, n, P, V, y, x: f"17,{c},{-P},{V},{x},{y}")
    with pytest.raises(Refusal, match=r"Its headings seem to be: Bar, LC.*--force-map"):
        run(theirs)
    columns = {"Bar": "frame", "LC": "case", "N": "axial", "Q": "major_shear", "Ma": "major_moment"}
    with pytest.raises(Refusal, match="sign of compression"):
        run(theirs, force_reading=ForceReading(columns=columns))
    partly = only(theirs, force_reading=ForceReading(columns=columns, compression="positive"))
    assert partly.verdict == "review"
    assert "Mb [kNm]" in said(partly)
    found = only(theirs, force_reading=ForceReading(columns=columns | {"Mb": "minor_moment"}, compression="positive"))
    assert found.verdict == "pass"
    assert found.result.governing.ratio == pytest.approx(RATIO)


@pytest.mark.parametrize("cell", ["", "N/A", "#REF!", "nan", "inf", "True", "1 2"])
@pytest.mark.parametrize("form", [str, lambda text: workbook(Forces=text)])
def test_a_cell_that_is_no_number_refuses_its_member_alone(cell, form):
    if form is not str and cell in ("nan", "inf"):
        cell += "."
    export = form(etabs(row(P=-10), row(case="U2", P=-10, M3=cell), row("18", P=-10), row("18", "U2")))
    bad, good = run(export, "frame,shape,L [ft]\n17,W14x90,13\n18,W14x90,13")
    assert (bad.verdict, good.verdict) == ("refused", "pass")
    assert "row 5, column M3" in said(bad)


@pytest.mark.parametrize("cell", [True, datetime.date(2020, 1, 2), "=1+1", "#DIV/0!"])
def test_a_workbook_s_other_cells_are_no_numbers(cell):
    book, content = openpyxl.load_workbook(io.BytesIO(workbook(Forces=etabs(row(P=-10))))), io.BytesIO()
    book["Forces"]["H4"] = cell
    book["Forces"].move_range("A1:M4", rows=2, cols=3)
    book.save(content)
    assert "row 6, column P" in said(only(content.getvalue()))


@pytest.mark.parametrize(
    ("export", "cause"),
    [
        (etabs(row(P="-1,234")), "more cells than the header"),
        (etabs(row(P=-1), ",,,U2,Combination,,0,-900,0,0,0,0,0"), "row 5 has no member"),
        (etabs(row(P=-1), UNITS.replace("kip", "kN"), row(P=-1)), "row 5 starts a table with other"),
        (etabs(row(case='"U1'), row(case='U2"')), "quotation mark"),
        (etabs(row(P=-1)).replace(UNITS + "\n", ""), "has no unit"),
        (etabs(), "no forces beneath"),
        (b"PK\x03\x04 cut short", "is damaged"),
    ],
)
def test_a_damaged_export_is_refused(export, cause):
    with pytest.raises(Refusal, match=cause):
        run(export)


def test_three_decimals_need_something_to_show_the_mark():
    export = etabs(row(P="-1.234")).replace(",", ";")
    assert "ambiguous" in said(only(export))
    assert only(export, decimal="comma").result.held("P") == -1234
    assert only(export + row(station=3.5).replace(",", ";")).result.held("P") == -1.234


def test_end_forces_that_are_no_pair_are_refused():
    header, *lines = STAAD.splitlines()
    assert "two rows a load case" in said(only("\n".join([header, *lines[:-1]])))
    swapped = [*lines[:2], lines[2].replace("\t3\t", "\t4\t"), lines[3].replace("\t4\t", "\t3\t")]
    assert "two rows a load case" in said(only("\n".join([header, *swapped])))


@pytest.mark.parametrize("between", [" ", ":", ": "])
def test_a_numbered_load_case_answers_to_its_number_and_shows_its_nature(between):
    export = STAAD.replace("U1", f"1{between}DEAD").replace("U2", f"101{between}1.2D+1.6L")
    assert "may be unfactored" in said(only(export))
    assert [only(export, cases=chosen).verdict for chosen in ("101", "!DEAD")] == ["pass", "pass"]


def test_a_member_is_named_by_its_unique_name_or_by_story_and_label():
    export = etabs(row(P=-100), row(P=-200, story="L3").replace(",17,", ",18,"), row("5", P=-1))
    table = "frame,story\n17.0,\nL3/C17,\nl3 c17,\nC17,L2\nC5,\nC17,\nC5,L3\n99,\n,L2\n"
    rows = list(run(export, table))
    assert [found.result.held("P") for found in rows[:5]] == [-100, -200, -200, -100, -1]
    for found, cause in zip(
        rows[5:], ("ambiguous", "no forces for C5 on story L3", "no forces", "is blank"), strict=True
    ):
        assert cause in said(found)
    assert any("No row uses 2 members of the 3" in notice for notice in run(export).notices)


def test_too_many_rows_are_refused_before_any_is_read(monkeypatch):
    monkeypatch.setattr(sources, "MOST_ROWS", 100)
    with pytest.raises(Refusal, match="limit of 100 rows"):
        run("x\n" * 300)


FIRE = Case("fire-column", {"shape": "W14x90", "L_c": "13 ft", "T_steel": "900 degF"})


def as_schedule(text, case=FIRE, **options):
    return schedule(case.calc, ("table.csv", text.encode()), case, **options)


@pytest.mark.parametrize("mapping", ["P_u", "-P_u"])
def test_an_export_as_the_schedule_keeps_its_sign_and_sets_tension_aside(mapping):
    export = etabs(row(P=-612.4), row(case="ENV", step="Max", P=35.2), row(case="ENV", step="Min", P=-780.9))
    rows = as_schedule(export, columns={"P": mapping})
    assert [round(found.result.governing.ratio, 2) for found in rows] == [1.05, 1.37]
    assert "The tension in row 5 is set aside" in " ".join(rows.notices)
    assert "468.3 kip or 2,083 kN" in said(
        *as_schedule(etabs(row(P=212.4)).replace("kip", "tonf"), columns={"P": mapping})
    )


def test_an_export_as_the_schedule_carries_labels_down_and_turns_end_signs():
    rows = as_schedule(STAAD, columns={"Fx": "P_u"})
    assert [found.result.held("P_u") for found in rows] == pytest.approx([300, 298, 520.5, 518.5])
    assert [(found.name, found.row.cells[:2]) for found in rows][3] == ("17, U2 at node 4", ("17", "U2"))
    assert [found.load_case for found in as_schedule(STAAD, columns={"Fx": "P_u"}, group="Beam")] == ["U2"]
    assert len(as_schedule(STAAD, columns={"Fx": "P_u"}, cases="U1")) == 2


def test_an_export_s_columns_are_never_matched_by_name():
    (chord,) = as_schedule(etabs(row(P=-400, T=0.3)), Case("hss-web-compression"), columns={"P": "P_ro"})
    assert chord.result.held("P_ro") == 400
    assert "t" in chord.defaulted
    with pytest.raises(Refusal, match="never matched to inputs by name"):
        as_schedule(LAYOUTS["SAF"], Case("chevron-lower-bound"))
    unsigned, *_ = as_schedule(LAYOUTS["SAF"], Case("chevron-lower-bound"), columns={"N": "N"})
    assert '"N=+N" or "N=-N"' in said(unsigned)


def test_a_mapping_changes_a_sign_in_any_table():
    (found,) = as_schedule("Axial [kN]\n-1850.25\n", columns={"Axial": "-P_u"})
    assert found.result.value("P_u", "kN") == pytest.approx(1850.25)


def test_a_workbook_s_numbers_are_those_that_openpyxl_reads():
    numbers = [0.1 + 0.2, -1234.56789012345, 3.6e-15, 1e9, -7, "1.5"]
    content = workbook(Forces=etabs(*(row(case=f"U{n}", P=P) for n, P in enumerate(numbers))))
    (block,) = sources.read_blocks(content, "forces", ForceReading(), lambda *_: None)
    cells = openpyxl.load_workbook(io.BytesIO(content))["Forces"]["H"][3:]
    assert block.columns[7].tolist() == [cell.value for cell in cells]
    assert block.numbers.tolist() == [cell.row for cell in cells]


def test_names_as_people_write_them_are_read_in_a_table():
    table = "brace,F_y,F_EXX,T_r [tonf],t_g\nHSS8X8X5,A500 Gr. B,E80,20,1/2 in\nHSS6X6X.188,,,3.6E-15,12 mm\n"
    first, second = (found.result for found in as_schedule(table, Case("brace-connection")))
    assert [str(found.held("brace")) for found in (first, second)] == ["HSS8x8x5/16", "HSS6x6x3/16"]
    assert (first.held("F_y"), first.held("F_EXX"), second.held("T_r")) == (46, 80, 0)
    assert first.value("T_r", "kN") == pytest.approx(196.133)
    (found,) = as_schedule("beam,theta,A_b [lb]\nW310X97,9:12,29x10^3\n", Case("chevron-lower-bound"))
    assert (str(found.result.held("beam")), found.result.held("A_b")) == ("W12x65", 29)
    assert found.result.value("theta") == pytest.approx(36.8699)


def test_steps_are_load_cases_of_their_own_and_robot_s_envelopes_are_joined():
    steps = etabs(*(row(step=f"Step By Step,{n}", P=P, M3=M) for n, P, M in ((1, -600, 0), (2, 0, 300))))
    found = only(steps.replace("Step Type", "Step Type,Step Number").replace(",ft,", ",,ft,"))
    assert (found.load_case, found.result.held("P"), found.result.held("M_x")) == ("U1", -600, 0)
    robot = "Member/Node/Case;FX (kip);FZ (kip);MY (kip*ft)\n17/ 1/ ULS+;600;0;20\n17/ 1/ ULS-;-100;0;-300"
    found = only(robot)
    assert (found.load_case, found.result.held("P"), found.result.held("M_x")) == ("ULS", -600, -3600)


def test_every_sheet_that_a_person_named_is_read():
    content = workbook(Forces=etabs(row(P=-10)), Seismic=etabs(row(case="E1", P=-900)))
    blocks = sources.read_blocks(content, "forces", ForceReading(), lambda *_: None)
    assert [block.sheet for block in blocks] == ["Forces", "Seismic"]
