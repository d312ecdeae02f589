import csv
import json
import re

import pytest

from rcbook import catalogue
from rcbook.catalogue import load_exhibits
from rcbook.core.errors import Refusal
from rcbook.design.joints.seismic import SeismicJoint, calculate
from rcbook.teaching.class_set import problem_of
from rcbook.teaching.key import set_checks, tasks_of
from rcbook.teaching.numbers import Dealer
from rcbook.teaching.problem import problem_body, problem_page

JOINT = catalogue.load_topic("joints/seismic")
CLASS = [f"Student {number}" for number in range(60)]


def dealt(students, seed=1, **held):
    dealer = Dealer(JOINT, held, seed)
    return {student: dealer.deal(student).inputs.values() for student in students}


def figures(page):
    """The numbers of three figures or more that a page shows, rounded to three."""
    text = re.sub(r"<b>[\d.]+</b>|<[^>]*>", " ", page).replace("\u202f", "")
    numbers = re.findall(r"\d+(?:\.\d+)?", text)
    return {f"{float(each):.3g}" for each in numbers if len(each.replace(".", "").lstrip("0")) > 2}


def test_every_student_has_a_different_joint_that_passes():
    joints = list(dealt(CLASS).values())
    assert len({tuple(joint.values()) for joint in joints}) == len(CLASS)
    for joint in joints:
        sheet = calculate(SeismicJoint(**joint))
        assert sheet.passed
        assert not sheet.warnings
        assert 450 <= joint["h_c"] <= 750
        assert joint["h_c"] % 10 == 0
        assert sum(joint[name] != value for name, value in SeismicJoint.defaults().items()) >= 3


def test_numbers_follow_the_seed_and_the_name_and_not_the_order():
    assert dealt(["Ana", "Bo"])["Bo"] == dealt(["Late", "Bo"])["Bo"]
    assert dealt(["Bo"], seed=2) != dealt(["Bo"])


def test_held_inputs_are_the_same_for_all_and_the_others_make_room():
    assert not JOINT.run({"h_c": 650}).passed
    joints = dealt(CLASS[:8], h_c="0.65 m").values()
    assert {joint["h_c"] for joint in joints} == {650}
    assert all(JOINT.run(joint).passed for joint in joints)


def test_a_start_that_cannot_pass_is_refused_with_its_checks():
    with pytest.raises(Refusal, match=r"no design that passes .*Beam bar size"):
        dealt(["Ana"], h_c=400)


def test_a_class_too_large_for_the_free_inputs_is_refused():
    with pytest.raises(Refusal, match=r"only \d different problems"):
        dealt(CLASS, b_c=600, h_c=600, h_b=650, P_e=1600, f_c=30)


@pytest.mark.parametrize("notebook", catalogue.names())
def test_every_notebook_sets_a_problem_that_shows_no_answer(notebook):
    topic = catalogue.load_topic(notebook)
    # Each move of a long calculation takes a second, so only one input is left to move.
    sliders = [name for name, f in topic.inputs.fields().items() if getattr(f, "slider", None)]
    held = {name: topic.inputs.defaults()[name] for name in sliders[1:] if topic.on_button}
    dealer = Dealer(topic, held, 1)
    sheet = dealer.deal("Ana")
    assert sheet.inputs.values() != topic.inputs.defaults()
    assert sheet.passed
    body, usual = (
        problem_body(each, topic.question, load_exhibits(notebook), example=dealer.example)
        for each in (sheet, dealer.example)
    )
    assert "Check: " in body
    assert "rc-verdict" not in body
    tasks = tasks_of(sheet)
    assert len({(task.is_check, task.prompt) for task in tasks}) == len(tasks)

    # A number that the worked example's sheet has too is a constant of the code.
    data = [value for value in sheet.inputs.values().values() if isinstance(value, float)]
    own = figures(body) - figures(usual) - {f"{value:.3g}" for value in data}
    assert [t.key for t in tasks if not t.options and f"{abs(t.answer):.3g}" in own] == []


def test_a_problem_gives_no_answer_away():
    sheet = JOINT.run({})
    text = re.sub(r"<[^>]*>", "", problem_body(sheet, "", load_exhibits("joints/seismic")))
    assert "1600" in text
    for name in "V_jh", "V_ch", "V_col", "A_jh":
        assert not re.search(rf"\b{round(sheet[name])}\b", text)


def test_the_command_writes_matching_problems_and_answers(rcbook, tmp_path):
    students, out = tmp_path / "class.txt", tmp_path / "set"
    students.write_text("<b>Ana</b>\n../Bo\n=Cy\n")
    command = ["exercises", "joints/seismic", "--students", students, "-o", out, "--jobs", 1]
    assert rcbook(*command, "--seed", 7).exit_code == 0
    stems = {path.stem for path in (out / "problems").iterdir()}
    assert stems == {"_b_Ana__b_", "_Bo", "_Cy"}
    assert "<b>Ana</b>" not in (out / "problems/_b_Ana__b_.html").read_text("utf-8")
    for stem in stems:
        problem, answer = (
            re.findall(r'<tr data-name="(\w+)">.*?"number">(.*?)<', page.read_text("utf-8"), re.S)
            for page in (out / "problems" / f"{stem}.html", out / "answers" / f"{stem}.html")
        )
        assert len(problem) > 20
        assert problem == answer
        assert "papermill" in json.loads((out / f"answers/{stem}.ipynb").read_bytes())["metadata"]
    with (out / "answers/summary.csv").open(encoding="utf-8-sig") as file:
        assert [row["status"] for row in csv.DictReader(file)] == ["pass"] * 3

    before = (out / "problems/_Bo.html").read_bytes()
    students.write_text("../Bo\n")
    assert rcbook(*command, "--seed", 7).exit_code == 0
    assert [path.name for path in (out / "problems").iterdir()] == ["_Bo.html"]
    assert (out / "problems/_Bo.html").read_bytes() == before


def test_parts_choose_the_tasks():
    sheet, keys = JOINT.run({}), Dealer(JOINT, {}, 1).part_keys
    parts = Dealer(JOINT, {}, 1, [f"{keys[0]}, 2"]).parts
    assert {task.part for task in tasks_of(sheet, parts)} == {
        *(part.title for part in sheet.parts[:2]),
        "Conclusion",
    }
    with pytest.raises(Refusal, match=f"They are {keys[0]}"):
        Dealer(JOINT, {}, 1, ["sheer"])


def test_a_share_fails_clearly_within_the_parts_that_are_set():
    dealer = Dealer(JOINT, {}, 1, ["horizontal"])
    failing = dealer.failing(CLASS[:20], 0.3, {})
    assert len(failing) == 6
    for student in failing:
        assert (
            1.05
            <= max(c.ratio for c in set_checks(dealer.deal(student, True), ["horizontal"]))
            <= 1.6
        )
    known = {student: student in failing for student in CLASS[:20]}
    later = dealer.failing(CLASS[:30], 0.3, known)
    assert (len(later), later & known.keys()) == (9, failing)


def test_a_result_is_blanked_though_an_input_has_its_value():
    def labels(**values):
        sheet = JOINT.run(values)
        body = problem_body(sheet, "", JOINT.exhibits)
        return sheet, re.sub(r"<[^>]*>", "", body[body.index("<svg") : body.index("</svg>")])

    force = round(labels()[0]["T_top"])
    for name in "h_c", "P_e":
        assert not re.search(rf"Ttop\W*{force}", labels(**{name: force})[1])
    assert str(force) in labels(h_c=force)[1]


def test_only_a_practice_sheet_holds_its_answers():
    dealer = Dealer(JOINT, {}, 1)
    problem = problem_of(sheet := dealer.deal("Ana"), dealer, "Ana", "Ana")
    body = problem_body(sheet, "", JOINT.exhibits)
    for practice in False, True:
        page = problem_page(body, "Joint", problem, "", 1, practice)
        data = json.loads(re.search(r'id="problem">(.*?)</script>', page)[1])
        assert data.keys() - {"problem", "student", "stem"} == ({"answers"} if practice else set())


def test_no_file_of_the_lecturers_is_lost(rcbook, tmp_path):
    students, out = tmp_path / "class.txt", tmp_path / "set"
    students.write_text("Ana\nBo\n")
    command = ["exercises", "joints/seismic", "--students", students, "-o", out, "--seed", 7]
    command += ["--jobs", 1]

    def contents():
        return {path: path.read_bytes() for path in out.rglob("*") if path.is_file()}

    def refused(*words):
        before, run = contents(), rcbook(*words)
        assert (run.exit_code, contents()) == (2, before)
        return run.output

    (out / "problems").mkdir(parents=True)
    (out / "problems/Ana.pdf").write_text("hers")
    assert "problems/Ana.pdf" in refused(*command)
    (out / "problems/Ana.pdf").rename(out / "problems/notes.pdf")
    assert rcbook(*command).exit_code == 0
    assert ".rc-verdict {" in (out / "answers/Ana.html").read_text("utf-8")

    for name in "answers/summary.xlsx", "answers/blank-answers.csv", "problems/Bo.html":
        ours = (out / name).read_bytes()
        (out / name).write_bytes(ours + b" her marks")
        assert name in refused(*command)
        (out / name).write_bytes(ours)

    (tmp_path / "paper.csv").write_text("Student,verdict\nAna,pass\n")
    marking = "mark", out, tmp_path / "paper.csv"
    assert rcbook(*marking).exit_code == rcbook(*marking).exit_code == 0
    (out / "marks/marks.xlsx").write_text("her marks")
    assert "marks.xlsx" in refused(*marking)
    assert rcbook(*marking, "--force").exit_code == 0
    hers = (tmp_path / "paper.csv").rename(tmp_path / "marks.csv")
    assert "would overwrite" in refused("mark", out, hers, "-o", tmp_path, "--force")

    # As the first release left it: with a record of the answers alone.
    (out / ".rcbook-exercises.json").unlink()
    (out / "answers/summary.csv").write_text("her marks")
    assert "were moved to" in rcbook(*command).output
    assert [path.read_text() for path in out.glob("backup-*/answers/summary.csv")] == ["her marks"]
    assert (out / "problems/notes.pdf").read_text() == "hers"

    students.write_text("Cy\n")
    assert "belongs to another set" in refused(*command)
