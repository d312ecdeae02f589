"""A problem goes from its answer boxes, on a phone, to a mark. The topic is a user's notebook."""

import csv

from rcbook.teaching.key import read_key


def test_from_answer_boxes_to_a_mark(page, rcbook, tmp_path):
    notebook, folder, inbox = tmp_path / "stirrups.ipynb", tmp_path / "set", tmp_path / "inbox"
    assert rcbook("new", notebook).exit_code == 0
    (tmp_path / "class.txt").write_text("Ana\nBo\n")
    options = "--seed", 3, "--failing", "50%", "--practice", "--jobs", 1
    made = rcbook(
        "exercises", notebook, "--students", tmp_path / "class.txt", "-o", folder, *options
    )
    assert made.exit_code == 0, made.output
    ana, bo = read_key(folder).problems
    assert {ana.status, bo.status} == {"pass", "fail"}

    answers = {task.key: task.answer for task in ana.tasks}
    answers["V_Rd_max"] *= 1.1
    answers["check: Web crushing"] /= 1.1
    page.set_viewport_size({"width": 390, "height": 800})
    page.goto((folder / "problems/Ana.html").as_uri())
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    for key, answer in answers.items():
        box = page.locator(f'[name="{key}"]')
        box.select_option(answer) if isinstance(answer, str) else box.fill(f"{answer:.3g}")
    page.reload()
    page.get_by_role("button", name="Check my answers").click()
    assert page.locator("output.wrong").count() == 2
    assert page.locator("output.right").count() == len(answers) - 2
    with page.expect_download() as saved:
        page.get_by_role("button", name="Save my answers").click()
    saved.value.save_as(inbox / saved.value.suggested_filename)
    (inbox / "Bo.answers.json").write_text('{"student": "Bo", "ans')

    marked = rcbook("mark", folder, inbox)
    assert (marked.exit_code, "Bo.answers.json is damaged" in marked.output) == (2, True)
    with (folder / "marks/marks.csv").open(encoding="utf-8-sig") as file:
        marks = {row["Student"]: row["Mark"] for row in csv.DictReader(file)}
    assert marks == {"Ana": str(len(answers) - 1), "Bo": ""}
    page.goto((folder / "marks/index.html").as_uri())
    page.get_by_role("link", name="Ana").click()
    assert "Web crushing" in page.locator("tr:has(.carried)").inner_text()
