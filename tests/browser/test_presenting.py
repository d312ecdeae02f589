"""A lesson is presented by keyboard, and used on a phone."""

from playwright.sync_api import expect

from support.servers import enter, settle, status

LESSON = "columns/confinement"


def tab_to(page, target):
    for _ in range(200):
        page.keyboard.press("Tab")
        if target.evaluate("node => node === document.activeElement"):
            return
    raise AssertionError("the Tab key never reaches it")


def test_a_lesson_is_presented_by_keyboard(page, server):
    page.set_viewport_size({"width": 1280, "height": 720})
    page.goto(server.address(LESSON))
    settle(page)
    headings = page.locator(".jp-MarkdownCell :is(h1, h2, h3)").evaluate_all(
        "all => all.map(each => each.textContent.replace('¶', ''))"
    )
    tab_to(page, page.get_by_role("button", name="Present"))
    page.keyboard.press("Enter")
    title, counter = page.locator("#rc-slide > h2"), page.locator(".rc-steering output")

    shown, place = [], None
    while counter.inner_text() != place:
        place = counter.inner_text()
        shown.append(title.text_content())
        spill = "words => words.scrollHeight - words.clientHeight"
        assert page.locator(".rc-words").evaluate(spill) <= 1, place
        page.keyboard.press("ArrowRight")
    assert list(dict.fromkeys(shown)) == headings

    page.keyboard.press("Home")
    drawing = page.locator(".rc-shown .rc-plot")
    for _ in shown:
        page.keyboard.press("ArrowRight")
        if (section := title.text_content()) != headings[0] and drawing.count():
            break
    settle(page)
    assert drawing.bounding_box()["width"] > 700
    expect(page.locator(".rc-sliders input")).to_have_count(3, timeout=60_000)
    before, place = drawing.inner_html(), counter.inner_text()
    tab_to(page, page.locator(".rc-sliders input").first)
    page.keyboard.press("ArrowRight")
    settle(page)
    assert (drawing.inner_html() != before, counter.inner_text()) == (True, place)

    page.keyboard.press("w")
    expect(page.locator(".rc-shown .rc-step").first).to_be_in_viewport()
    page.keyboard.press("Escape")
    expect(page.get_by_role("heading", name=section)).to_be_in_viewport()


def test_a_dashboard_is_used_on_a_phone(page, server):
    page.set_viewport_size({"width": 390, "height": 780})
    page.goto(server.address("joints/seismic"))
    settle(page)
    verdict = page.locator(".rc-top .rc-verdict").bounding_box()
    assert verdict["width"] > 350
    assert verdict["height"] < 70

    page.get_by_role("button", name="Inputs").click()
    enter(page, "P_e", "0")
    assert status(page) == "fail"
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    page.get_by_role("button", name="Inputs").click()

    page.get_by_role("button", name="Contents").click()
    page.get_by_role("button", name="Fold all working").click()
    failing = page.locator(".rc-check.fail").first
    expect(failing).to_be_hidden()
    expect(page.locator("#rc-contents li:has(b)").first).to_contain_text("Fail")
    page.keyboard.press("Escape")
    page.locator(".rc-top .rc-to-check").click()
    expect(page.locator(".rc-check.fail:focus")).to_be_in_viewport()
