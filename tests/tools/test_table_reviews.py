"""What a table may hide from a member's check: each asks for review, and its harmless twin does not."""

import csv
import io
import json
import zipfile

import openpyxl
import pypdf
import pytest

from calcs import ForceReading, Refusal, calc, schedule
from calcs.files.case import Case
from calcs.report.content.schedule import row_warnings
from calcs.report.forms.html.schedule import schedule_html
from calcs.report.schedule import schedule_file
from tests.files.exports import etabs, only, row, run, said, workbook

MEMBER = calc("steel-member")
TWO = "frame,shape,L [ft]\n17,W14x90,13\n18,W14x90,13"


def keys(found):
    return [warning.key for warning in found.result.warnings]


def column(heading, cell, P=-300, **options):
    table = f"name,shape,L [ft],P [kip],{heading}\nC1,W14x90,13,{P},{cell}"
    return schedule("steel-member", ("table.csv", table.encode()), **options)["C1"]


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        *[("Kx", 2.1), ("K factor", 2), ("Fy [ksi]", 36), ("Fy", 36), ("Lb", 26), ("Holes", 4), ("Bolt qty", 6)],
        *[("Cantilever", "yes"), ("Braced", "no"), ("End type", "free"), ("Condition", "corroded"), ("Xyz", 3)],
        *[("Material", "S275"), ("Material", "#N/A"), ("Mx [kip-ft]", 90), ("Floor weight [kip]", 80), ("", 2.1)],
        *[("Section", "W8x10"), ("Type", "A36"), ("No. of stories", 3), ("Story height [ft]", 26), ("Top [kip]", 9)],
        *[("Type", "Cantilever column"), ("Frame", "unbraced"), ("Top", "free"), ("Status", "corroded")],
        *[("Description", "A36 steel"), ("Type", "S275JR"), ("Floor to floor", 26), ("Roof weight", 80)],
        *[("Load case", "ASD 2"), ("Combo", "Service D+L")],
    ],
)
def test_an_unused_column_that_may_bear_on_the_design(heading, cell):
    assert (column(heading, cell).verdict, keys(column(heading, cell))) == ("review", ["unused-column"])
    assert column(heading, "").verdict == "pass"
    assert not heading or column(heading, cell, ignore=[heading]).verdict == "pass"


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        *[("Grid line", "B-4"), ("Grid X", 4), ("Level", 3), ("Story", "Roof"), ("Qty", 12), ("Quantity", 2)],
        *[("Weight [lb]", 1170), ("Unit weight (plf)", 90), ("Weight [kg]", 530), ("Weight", 1170), ("#", 1)],
        *[("Comments", "see S-501"), ("Design notes", "ok"), ("PieceMark", "c12"), ("Dwg No.", "S-201")],
        *[("Member type", "Column"), ("Load case", "U1"), ("T.O.S. elevation [ft]", 113), ("Checked by", "AB")],
        *[("Holes", 0), ("Holes", "none"), ("Cantilever", "no"), ("Kx", "-"), ("", "see the plan")],
        *[("Wt/ft", 90), ("Finish", "galvanized"), ("Heat no", 12), ("Base level", "L1"), ("Frame", "non-sway")],
        *[("Drawing", "S275"), ("Comment", "cantilever"), ("Description", "W14x90 A992")],
    ],
)
def test_bookkeeping_is_no_reason_for_review(heading, cell):
    assert column(heading, cell).verdict == "pass"


@pytest.mark.parametrize(
    ("heading", "cell", "entries"),
    [
        ("K", 2.1, {"K": 2.1}),
        ("Material", "A36", {"grade": "A36"}),
        ("Steel Grade", "ASTM A36", {"grade": "A36"}),
        ("Lb [ft]", 30, {"L_b": "30 ft"}),
        ("Cb", 1.14, {"C_b": 1.14}),
        ("Ae [in2]", 15, {"A_e": "15 in^2"}),
        ("Second order", "no", {"second_order": False}),
        ("2nd-order?", "N", {"second_order": False}),
        ("SecondOrder", "TRUE", {"second_order": True}),
    ],
)
def test_an_input_is_read_as_people_spell_it(heading, cell, entries):
    found, typed = column(heading, cell), MEMBER.run(shape="W14x90", L="13 ft", P="-300 kip", **entries)
    assert MEMBER.read(entries).items() <= MEMBER.read(found.case.inputs).items()
    assert (found.verdict, found.result.governing.ratio) == (typed.verdict, typed.governing.ratio)


def test_only_the_row_that_describes_a_weakness_is_in_doubt_however_far_down():
    lines = ["shape,L [ft],P [kip],Type", *["W14x90,13,-300,Column"] * 51, "W14x90,13,-300,Cantilever"]
    *plain, last = schedule(MEMBER, ("table.csv", "\n".join(lines).encode()))
    assert ({found.verdict for found in plain}, keys(last)) == ({"pass"}, ["unused-column"])


def test_a_material_is_not_guessed_to_be_that_of_one_of_several_parts():
    (found,) = schedule("brace-connection", ("table.csv", b"T_r [kip],Material\n50,A36"))
    assert "unused-column" in keys(found)
    assert "grade" not in found.case.inputs


def test_a_base_case_or_a_column_settles_an_assumption_for_every_row():
    table = b"shape,L [ft],P [kip],M_x [kip*ft]\nW8x31,20,-100,27\nW8x31,20,380,\nW8x31,20,-20,"

    def verdicts(**base):
        return [found.verdict for found in schedule(MEMBER, ("table.csv", table), Case(MEMBER.id, base))]

    assert verdicts() == ["review", "review", "pass"]
    assert verdicts(second_order="yes", A_e_ratio=1) == ["pass"] * 3


def test_an_output_is_read_again_without_new_reasons():
    first = schedule(MEMBER, ("table.csv", b"name,Level,shape,L [ft],P [kip]\nC1,2,W14x90,13,-300"))
    assert schedule(MEMBER, ("again.csv", schedule_file(first, "csv")))["C1"].verdict == "pass"


FORMS = [str, lambda text: workbook(Forces=text), lambda text: workbook(Forces=text.replace("\n", "\n,,"))]
LIGHT = [row(P=-100), row("18", P=-100), row("18", "U2", P=-100)]


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("names", ["L2,C17,,", "L2,C17,#N/A,", ",C17,17,", "L2,#REF!,17,"])
def test_a_row_that_lost_part_of_its_name_goes_back_to_its_member(form, names):
    ours, other = run(form(etabs(*LIGHT, row(case="U2", P=-600).replace("L2,C17,17,", names))), TWO)
    assert (ours.result.held("P"), keys(ours), other.verdict) == (-600, ["lost-label"], "pass")
    assert "row 7" in said(ours)


def test_a_row_whose_name_is_garbled():
    lines = [*LIGHT, row(case="U2", P=-100), row(case="U2", station=6, P=-9000).replace(",17,", ",l7,")]
    assert [keys(found) for found in run(etabs(*lines), TWO)] == [["lost-label"], []]


@pytest.mark.parametrize("name", ["NaN", "nan", "#N/A"])
def test_a_row_whose_only_name_is_lost_is_refused(name):
    with pytest.raises(Refusal, match=r"row 4 has no member.*repair an error"):
        only(f"Frame,Station,OutputCase,P\nText,m,Text,KN\n17,0,U1,-90\n{name},3,U1,-9000")


def test_a_row_that_could_be_either_member_s_puts_both_in_doubt():
    above = row("18", P=-100, story="L3").replace("C18", "C17")
    rows = run(etabs(row(P=-100), above, row(P=-9000).replace("L2,C17,17", ",C17,")), TWO)
    assert [keys(found) for found in rows] == [["lost-label"]] * 2


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("place", [0, 2, 4])
def test_a_row_of_errors_puts_every_member_in_doubt_and_a_blank_row_none(form, place):
    for cell, expected in (("#N/A", ["lost-label"]), ("", [])):
        lines = [*LIGHT, row(case="U2", P=-100)]
        lines.insert(place, ",".join([cell] * 13))
        rows = run(form(etabs(*lines)), TWO)
        assert [keys(found) for found in rows] == [expected] * 2
        assert not cell or f"row {place + 4}" in said(rows["17"])


@pytest.mark.parametrize(
    "export",
    [
        "Bar/Node/Case;FX (kN)\n17/ 1/ U1;90\n17/ 2/ U1;90\n#N/A;#N/A",
        "Frame,Station,OutputCase,P\nText,m,Text,KN\n17,0,U1,-90\n#¡REF!,#¡REF!,#¡REF!,#¡REF!",
        "Beam,L/C,Dist (m),Fx (kN)\n17,U1,0,90\n#NV,#NV,#NV,#NV\n,,3,90",
        "Beam,L/C,Dist (m),Fx (kN)\n16,U1,0,90\n16,U1,3,90\n,U1,0,9000\n17,U1,3,90",
    ],
)
def test_other_layouts_lose_rows_too(export):
    assert "lost-label" in keys(only(export))


STATIONS = etabs(*(row(station=x, P=-600) for x in (0, 7, 14)))


@pytest.mark.parametrize(
    ("headings", "cells", "verdict"),
    [
        ("L [ft]", "W14x90,4.27", "review"),
        ("L [ft]", "W14x90,14", "pass"),
        ("L [ft]", "W14x90,15.5", "pass"),  # end offsets
        ("L [ft]", "W14x90,13", "pass"),  # a little short, with strength to spare
        ("L [ft]", "W14x68,13", "review"),
        ("L [ft],L_cy [ft],L_b [ft]", "W14x90,14,7,7", "pass"),
        ("L [ft],L_b [ft]", "W14x90,7,7", "review"),
        ("L [ft],L_cx [ft],L_cy [ft],L_b [ft]", "W14x90,7,14,7,7", "pass"),
        ("L [ft],Length confirmed", "W14x90,7,yes", "pass"),
        ("L [ft],Length confirmed", "W14x90,7,no", "review"),
    ],
)
def test_a_length_against_the_stations(headings, cells, verdict):
    found = only(STATIONS, f"frame,shape,{headings}\n17,{cells}")
    assert (found.verdict, keys(found)) == (verdict, ["short-length"] if verdict == "review" else [])


@pytest.mark.parametrize(("length", "verdict"), [(4.27, "review"), (9.1, "pass")])
def test_an_effective_length_may_be_as_short_as_fixed_ends_make_it(length, verdict):
    found = only(STATIONS, f"frame,shape,L_c [ft],T_steel [degF]\n17,W14x90,{length},600", "fire-column")
    assert (found.verdict, "stations in the export span 14 ft" in said(found)) == (verdict, True)


def test_a_member_that_lacks_a_load_case():
    lacking, whole = run(etabs(*LIGHT), TWO)
    assert (keys(lacking), whole.verdict, "“U2”" in said(lacking)) == (["missing-load-case"], "pass", True)
    assert only(etabs(*LIGHT), cases="!U2").verdict == "pass"
    special = only(etabs(*LIGHT, row("19", P=-100)))
    assert (special.verdict, "“U2”" in said(special)) == ("pass", True)
    assert only(etabs(*LIGHT, row("19"), row("19", "U2"), row("20"), row("21"))).verdict == "review"


def test_an_export_that_is_itself_the_schedule_is_held_to_the_same():
    export = etabs(*(row(m, c, x, P=-100) for m, c in ((17, "U1"), (18, "U1"), (18, "U2")) for x in (0, m - 4)))
    base = Case(MEMBER.id, {"shape": "W14x90", "L": "12 ft"})
    rows = schedule(MEMBER, ("forces.csv", export.encode()), base, columns={"P": "P"}, group="Unique Name")
    assert [keys(found) for found in rows] == [["missing-load-case"], ["short-length"]]


def staad(*lines):
    return "\n".join(["Beam,L/C,Node,Fx kip,Fy kip,Fz kip,Mx kip-ft,My kip-ft,Mz kip-ft", *lines])


# 13 ft long and in compression: bent about z, bent about y, and a strut.
ABOUT_Z = ["17,U1,{},300,2,0,0,0,10", "17,U1,{},-300,-2,0,0,0,16"]
ABOUT_Y = ["17,U1,{},300,0,2,0,-10,0", "17,U1,{},-300,0,-2,0,-16,0"]
STRUT = ["17,U1,{},300,0,0,0,0,0", "17,U1,{},-300,0,0,0,0,0"]


def ends(lines, nodes=(5, 6), member="17"):
    return [line.format(node).replace("17", member, 1) for line, node in zip(lines, nodes, strict=True)]


@pytest.mark.parametrize("lines", [ABOUT_Z, ABOUT_Y])
@pytest.mark.parametrize("nodes", [(5, 6), (6, 5)])
def test_statics_shows_which_end_comes_first(lines, nodes):
    start, end = ends(lines, nodes)
    assert only(staad(start, end)).verdict == "pass"
    assert only(staad(start, end), force_reading=ForceReading(strong_axis="My")).verdict == "pass"
    assert keys(only(staad(end, start))) == ["end-order"]
    cured = only(staad(end, start), force_reading=ForceReading(compression="negative"))
    assert (cured.verdict, cured.result.held("P")) == ("pass", -300)


def test_a_strut_is_in_doubt_where_its_table_seems_sorted():
    start, end = ends(STRUT)
    beam = ends(ABOUT_Z, (1, 2), "18")
    assert only(staad(start, end, *beam)).verdict == "pass"
    assert only(staad(*ends(STRUT, (6, 5)), *beam)).verdict == "pass"
    for lines in ((end, start), (start, end, *reversed(beam)), (start, beam[0], end, beam[1])):
        assert keys(only(staad(*lines))) == ["end-order"]
        assert only(staad(*lines), force_reading=ForceReading(compression="positive")).verdict == "pass"


def test_a_reason_that_rows_share_is_given_once():
    export = etabs(*(row(member, station=x, P=-100) for member in (17, 18, 19) for x in (0, 14)))
    table = "frame,mark,shape,L [ft],Holes\n17,C1,W14x90,4,2\n18,C1,W14x90,5,2\n19,C1,W14x90,14,2"
    holes, short = row_warnings(run(export, table))
    assert holes.startswith("Rows 2, 3, 4: Column “Holes” is not used.")
    assert short.startswith("Rows 2, 3, as in row 2: L is 4 ft,")
    assert keys(only(export, table, group="mark")) == ["unused-column", "short-length"]


def test_every_form_of_output_gives_the_verdict_and_the_reasons(tmp_path, steelbook):
    # The row in doubt does not govern, so a package does not have it in full.
    export = etabs(row(P=-100), row(station=14, P=-100), row("18", P=-500), row("18", "U2", P=-100))
    table = "frame,shape,L [ft],Holes\n17,W14x90,4,2\n18,W14x90,13,"
    (tmp_path / "t.csv").write_text(table)
    (tmp_path / "f.csv").write_text(export)
    command = ("schedule", MEMBER.id, tmp_path / "t.csv", "--forces", tmp_path / "f.csv")
    rows = run(export, table)
    files = {
        form: io.BytesIO(schedule_file(rows, form, plots=False)) for form in ("csv", "xlsx", "html", "pdf", "docx")
    }
    texts = {
        "terminal": steelbook(*command)[1],
        "json": str(json.loads(steelbook(*command, "--json")[1].splitlines()[0])),
        "dashboard": schedule_html(rows),
        "csv": str([*csv.reader(io.TextIOWrapper(files["csv"], "utf-8"))][1]),
        "xlsx": str([*openpyxl.load_workbook(files["xlsx"])["Schedule"].values][1]),
        "html": files["html"].read().decode(),
        "pdf": " ".join(page.extract_text() for page in pypdf.PdfReader(files["pdf"]).pages),
        "docx": zipfile.ZipFile(files["docx"]).read("word/document.xml").decode(),
    }
    for form, text in texts.items():
        words = " ".join(text.lower().split())
        assert all(part in words for part in ("review", "holes", "stations in the export", "no forces in load")), form
    assert [steelbook(*command, *strict)[0] for strict in ((), ("--strict",))] == [0, 1]
