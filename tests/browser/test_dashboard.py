import re

from playwright.sync_api import expect

from tests.browser.harness import open_page, open_workbook
from tests.browser.test_every_page import TOO_WIDE


def test_a_slider_changes_the_number_and_the_typeset_line(site, page):
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    open_workbook(page, site, "chevron_member_shear")
    board = page.locator(".sb-dashboard")
    force, line = board.locator('.sb-verdict [data-name="R_z_1"]'), board.locator('.sb-step[data-name="R_z_1"]')
    length, brace = board.locator(".sb-input-L_g_1"), board.locator(".sb-input-F_11 input")

    board.get_by_role("button", name="SI", exact=True).click()
    expect(force).to_contain_text("868.8 kN")
    board.get_by_role("button", name="US", exact=True).click()
    # A slider that rounded its value to a step would have changed these.
    expect(force).to_contain_text("195.3 kip")
    expect(brace).to_have_value("568 kip")

    board.get_by_role("button", name="Show every step").click()
    length.get_by_role("slider").press("ArrowRight")
    expect(length.locator("input")).to_have_value("56.5 in")
    expect(force).to_contain_text("192.8 kip")
    expect(line).to_contain_text("56.5 in")
    expect(line).to_contain_text("192.8 kip")

    length.locator("input").fill("56 kip")
    length.locator("input").press("Enter")
    expect(length).to_contain_text("not a unit of length")
    expect(board.locator(".sb-verdict .sb-status")).to_contain_text("STALE")
    board.get_by_role("button", name="Reset").click()
    expect(force).to_contain_text("195.3 kip")
    expect(brace).to_have_value("568 kip")
    assert all(url.startswith((site, "data:", "blob:")) for url in requests)


def test_each_calculator_of_a_workbook_keeps_its_case_in_the_address(site, page):
    open_workbook(page, site, "p_delta_magnification")
    ratio = page.locator(".sb-calc-p-delta-b1 .sb-input-load_ratio input")
    member = page.locator(".sb-calc-p-delta-member")
    ratio.fill("0.9")
    member.get_by_role("button", name="SI", exact=True).click()
    member.locator(".sb-input-P_r input").fill("500 kN")
    page.keyboard.press("Enter")
    expect(page).to_have_url(re.compile(r"p-delta-member.P_r=500\+kN&.*p-delta-b1.load_ratio=0.9"))
    expect(page.locator(".sb-veiled")).to_have_count(0)
    verdicts = page.locator(".sb-verdict-slot").all_text_contents()

    open_page(page, page.url + "&p-delta-b3.r=1")
    expect(page.locator(".sb-verdict-slot")).to_have_text(verdicts)
    expect(ratio).to_have_value("0.9")
    expect(page.get_by_role("alert")).to_contain_text("No calculator on this page takes p-delta-b3.r")

    member.get_by_role("link", name="Open on its own page").click()
    expect(page).to_have_url(re.compile("/calc/p-delta-member"))
    expect(page.locator(".sb-alone .sb-verdict-slot")).to_have_text(verdicts[0])


def test_a_reason_for_review_points_at_the_input_that_clears_it(site, page):
    open_page(page, f"{site}/calc/steel-member?shape=W12x26&L_cy=6+ft&P=-225+kip")
    length, twisting = page.locator(".sb-input-L"), page.locator(".sb-input-L_cz")
    expect(page.locator(".sb-examples")).to_contain_text("L = 14 ft")
    expect(length.get_by_text("Still the example’s")).to_be_visible()
    expect(length.get_by_text("If not stated")).to_be_hidden()
    length.locator("input").fill("24 ft")
    page.keyboard.press("Enter")
    expect(page.locator(".sb-verdict .sb-status")).to_contain_text("REVIEW")
    expect(twisting).to_have_class(re.compile("sb-asked-for"))
    twisting.locator("input").fill("6 ft")
    page.keyboard.press("Enter")
    expect(page.locator(".sb-verdict .sb-status")).to_contain_text("PASS")


def test_the_front_page_finds_a_calculator_that_fits_a_phone(site, page):
    page.set_viewport_size({"width": 390, "height": 780})
    page.goto(site)
    page.get_by_role("searchbox").fill("How hot can my column get in a fire?")
    found = page.locator(".sb-calc-link").filter(visible=True)
    assert 0 < found.count() < 5
    page.locator('a[href$="calc/fire-column"]').click()
    expect(page.locator(".sb-verdict")).to_be_in_viewport()
    expect(page.locator(".sb-input-shape input")).to_be_in_viewport()
    page.get_by_role("button", name="Report", exact=True).click()
    expect(page.locator(".sb-inputs")).to_be_hidden()
    assert not page.evaluate(TOO_WIDE)


def test_a_model_can_be_cancelled_and_run_again(site, page):
    open_page(page, f"{site}/calc/fire-column-fe?mesh=coarse")
    status = page.locator(".sb-verdict .sb-status")
    expect(page.locator(".sb-summary")).to_contain_text("in 4 elements")
    page.get_by_role("button", name="Run the model").click()
    page.get_by_role("button", name="Cancel").click()
    expect(status).to_have_text("READY")
    page.get_by_role("button", name="Run the model").click()
    expect(status).to_contain_text("RESULT")
