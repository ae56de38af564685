"""What the user has not stated is in view, with the value in use, and stays unstated."""

from dataclasses import replace

import pytest

from calcs import all_calcs, registry
from calcs.core.inputs import Number
from calcs.files.case import Case, parse_case
from tests.core.test_assumptions import STRUT
from widgets import dashboard
from widgets.calculator.form import Form
from widgets.calculator.live import Dashboard

# Long enough to be folded.
_INPUTS = (*STRUT.inputs, *(STRUT.input("K").but(name=f"K_{n}") for n in range(5)))
LONG = replace(STRUT, inputs=tuple(d.but(derived="one") if d.derived == "1" else d for d in _INPUTS))


@pytest.fixture
def strut(monkeypatch):
    monkeypatch.setattr(registry, "_own", lambda: {LONG.id: LONG})
    return lambda **entries: Dashboard(LONG, Case(LONG.id, entries))


def classes(form, name):
    field = form.fields[name]
    return set(field.widget._dom_classes) if field.built else {"sb-hidden"}


@pytest.mark.parametrize("calc", [calc for calc in all_calcs() if not calc.slow], ids=lambda calc: calc.id)
def test_no_value_that_is_the_examples_or_is_assumed_is_folded_away(calc):
    for entries in ({}, *calc.variants):
        result, form = calc.attempt(entries), Form(calc, calc.declared, "US", lambda: None)
        form.grouped()
        form.enter(entries, "US")
        form.hide_what_does_not_apply(form.values)
        form.follow(result)
        for name in (*result.from_example, *result.assumed):
            assert "sb-hidden" not in classes(form, name), (name, entries)
        for name in result.from_example:
            control = form.fields[name].control
            assert control.value or (isinstance(calc.input(name), Number) and control.placeholder == result.text(name))


def test_a_members_length_is_in_view_and_a_job_is_told_that_it_is_still_the_examples():
    board = dashboard("steel-member")
    assert (board.form.fields["L"].built, board.form.fields["L"].control.placeholder) == (True, "14 ft")
    assert "sb-examples" not in board._view._summary.value
    board.form.fields["P"].control.value = "-100 kip"
    assert "14 ft" in board._view._summary.value.partition("sb-examples")[2].partition("</div>")[0]
    assert board.case().inputs == {"P": "-100 kip"}


def test_an_assumed_input_is_unfolded_and_is_marked_while_a_reason_asks_for_it(strut):
    board = strut()
    assert ["sb-hidden" in classes(board.form, name) for name in ("K", "sway")] == [False, True]
    board.set(L=90.0, P=10.0)
    assert not {"sb-hidden", "sb-asked-for"} & classes(board.form, "sway")
    board.set(P=51.0)  # fails only under all three other readings
    assert all("sb-asked-for" in classes(board.form, name) for name in ("K", "holes", "sway"))
    board.set(K=1.0)
    assert (board.result.verdict, "sb-asked-for" in classes(board.form, "K")) == ("pass", False)


@pytest.mark.parametrize("opening", [{}, {"holes": True}, {"holes": False}], ids=["not stated", "yes", "no"])
def test_a_yes_or_no_without_a_default_keeps_its_three_states(strut, opening):
    board = strut(L="60 in", **opening)
    control, panel = board.form.fields["holes"].control, board.open_tab("Report")
    for label, stated in (("no", False), ("not stated", None), ("yes", True), ("not stated", None)):
        control.label = label
        again = strut(L="60 in", **opening)
        again.address.open(board.address.query)
        report = panel.html.deliver().content
        cases = (board.case(), again.case(), parse_case(panel.save.deliver().content, "a.json"))
        assert [case.inputs.get("holes") for case in (*cases, parse_case(report, "a.html"))] == [stated] * 4
        assert (again.form.fields["holes"].control.label, b"not stated; assumed: no" in report) == (
            label,
            stated is None,
        )
    panel.confirm.click()
    assert "holes" not in board.case().inputs


def test_many_values_that_are_still_the_examples_are_counted():
    board = dashboard("chevron-member-shear", L_g_1="57 in")
    assert f"{len(board.result.from_example)} inputs, which are gray in the form" in board._view._summary.value
