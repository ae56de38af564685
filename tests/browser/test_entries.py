"""No entry is lost, however late Python's answer to an earlier one comes."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.harness import open_page


class Answers:
    """Holds back what Python sends, until the test lets it through. A probe passes, so the page does not give up."""

    def __init__(self, page):
        self._page, self._held = page, None
        page.route_web_socket(re.compile("/channels"), self._connect)

    def _connect(self, socket):
        self._socket = socket
        socket.connect_to_server().on_message(self._carry)

    def _carry(self, message):
        if self._held is None or b"probe-" in (message if isinstance(message, bytes) else message.encode()):
            self._socket.send(message)
        else:
            self._held.append(message)

    def hold(self):
        self._held = []

    def release(self):
        held, self._held = self._held, None
        for message in held:
            self._socket.send(message)


@pytest.fixture
def answers(page):
    return Answers(page)


def box(page, name):
    return page.locator(f".sb-input-{name} input").first


def expect_entered(page, name, text):
    expect(page.locator(".sb-veiled")).to_have_count(0)
    expect(box(page, name)).to_have_value(text)
    expect(page).to_have_url(re.compile(rf"[?&]{name}={re.escape(text.replace(' ', '+'))}(&|$)"))


@pytest.mark.parametrize(("before", "after"), [("", "500 kN\n"), ("50", "0 kN\n"), ("500 kN", "\n")])
def test_typing_outlasts_a_late_answer_that_rewrites_its_box(site, page, answers, before, after):
    open_page(page, f"{site}/calc/p-delta-member?P_r=150+kip")
    expect_entered(page, "P_r", "150 kip")
    answers.hold()
    page.get_by_role("button", name="SI", exact=True).click()
    box(page, "P_r").select_text()
    page.keyboard.type(before)
    answers.release()
    expect(box(page, "L_c1")).to_have_value(re.compile("m$"))
    page.keyboard.type(after)
    expect_entered(page, "P_r", "500 kN")


def test_text_that_was_typed_back_to_what_it_was_is_entered_over_a_late_answer(site, page, answers):
    open_page(page, f"{site}/calc/p-delta-member?P_r=150+kip")
    expect_entered(page, "P_r", "150 kip")
    answers.hold()
    page.get_by_role("button", name="Reset").click()
    box(page, "P_r").select_text()
    page.keyboard.type("15")
    answers.release()
    expect(page.locator(".sb-input-P_r.sb-default")).to_have_count(1)
    page.keyboard.type("0 kip\n")
    expect(page.locator(".sb-input-P_r.sb-default")).to_have_count(0)
    expect_entered(page, "P_r", "150 kip")


def test_typing_outlasts_a_late_answer_that_adds_a_field_above_it(site, page, answers):
    open_page(page, f"{site}/calc/steel-member?L_b=6+ft")
    expect_entered(page, "L_b", "6 ft")
    answers.hold()
    page.locator(".sb-group:has(.sb-input-L_b) .sb-more").click()
    box(page, "L_b").select_text()
    page.keyboard.type("1")
    answers.release()
    expect(box(page, "L_cx")).to_be_visible()
    page.keyboard.type("1 ft\n")
    expect_entered(page, "L_b", "11 ft")


def test_a_choice_that_python_has_not_answered_is_in_the_address_as_python_would_write_it(site, page, answers):
    open_page(page, f"{site}/calc/steel-member?grade=A36")
    expect(page.locator(".sb-input-grade.sb-field select")).to_have_value("A36")
    answers.hold()
    page.locator(".sb-input-grade select").select_option("A572 Gr. 50")
    expect(page).to_have_url(re.compile(r"\?grade=A572\+Gr.\+50$"))
