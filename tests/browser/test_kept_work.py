"""Tables, undo, saved designs and hand-overs, as an engineer meets them in Chromium."""

from playwright.sync_api import expect

from support.servers import enter, settle, status

LOADS = "Combination\tP (kip)\tM_x\nD+E\t600\t450\nD-E\t-90\t900\n"
PASTE = """(cell, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
}"""


def field(page, name):
    return page.locator(f".rc-field [name={name}]")


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()
    settle(page)


def test_paste_undo_save_reopen_and_carry_a_beam_into_its_joint(page, server, tmp_path):
    page.goto(server.address("columns/interaction"))
    settle(page)
    table = page.get_by_role("group", name="other_loads, as a table")
    table.get_by_label("Name, row 1").evaluate(PASTE, LOADS)
    expect(table.get_by_label("Name, row 2")).to_have_value("D-E")
    settle(page)
    assert status(page) == "fail"
    expect(page.locator(".rc-top")).to_contain_text("D-E")
    table.get_by_label("kN·m, row 2").first.fill("300")
    page.keyboard.press("Tab")
    settle(page)
    assert status(page) == "pass"
    enter(page, "case", "C7")

    page.locator("[name=preset]").select_option(label="Park's circular column")
    settle(page)
    expect(field(page, "other_loads")).to_have_value("")
    press(page, "Undo")
    expect(field(page, "shape")).to_have_value("rectangular")
    expect(field(page, "other_loads")).to_have_value("D+E=600 kip:450; D-E=-90 kip:300")
    page.keyboard.press("Control+Shift+Z")
    expect(field(page, "shape")).to_have_value("circular")
    press(page, "Undo")

    with page.expect_download() as download:
        press(page, "Save")
    download.value.save_as(saved := tmp_path / download.value.suggested_filename)
    assert saved.name == "C7.csv"
    page.goto(server.address("columns/interaction"))
    settle(page)
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Open…").click()
    chooser.value.set_files(saved)
    expect(field(page, "case")).to_have_value("C7")
    expect(table.get_by_label("Name, row 1")).to_have_value("D+E")
    assert round(float(table.get_by_label("P kN, row 1").input_value())) == 2669  # 600 kip

    page.goto(server.address("beams/ductile", "bottom_bars=3-D24&h_c=700"))
    settle(page)
    page.get_by_text("Carry this design to another notebook").click()
    with page.context.expect_page() as opened:
        page.get_by_role("link", name="Seismic beam-column joint").click()
    joint = opened.value
    for _ in "carried", "reloaded":
        settle(joint)
        for name, text, origin in (
            ("bottom_bars", "3-D24", "carried"),
            ("h_c", "700", "carried"),
            ("hoop_sets", "6", "default"),
        ):
            expect(field(joint, name)).to_have_value(text)
            expect(joint.locator(f".rc-field:has([name={name}]) .rc-origin")).to_have_text(origin)
        expect(joint.locator(".rc-arrival")).to_contain_text("carried from Ductile beam")
        if _ == "carried":
            joint.reload()
