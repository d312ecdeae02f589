"""From typed answers to marks. The carried mistakes are worked here by hand."""

import json

import pytest
from pytest import approx

from rcbook import catalogue
from rcbook.core.errors import Refusal
from rcbook.teaching.class_set import problem_of
from rcbook.teaching.hand_ins import collect
from rcbook.teaching.key import Key, heading, read_key
from rcbook.teaching.marking import mark, mark_class, marks_files, most_missed
from rcbook.teaching.numbers import Dealer

JOINT = catalogue.load_topic("joints/seismic")
DEALER = Dealer(JOINT, {}, 1)
ANA, BO = (problem_of(DEALER.deal(s), DEALER, s, s[:2]) for s in ("Ana Roa 007", "=Bo <Li>"))
KEY = Key(["joints/seismic"], "Joint", "", 1, 0, [ANA, BO])


def right(problem):
    return {t.key: t.answer if t.options else f"{t.answer:.3g}" for t in problem.tasks}


def outcomes(answers, problem=ANA, topic=JOINT, tolerance=0.02):
    marks = mark(topic, problem, answers, tolerance)
    return {each.task.key: each.outcome for each in marks if each.outcome != "right"}


def save(path, problem, answers, /, **changes):
    data = {"problem": problem.id, "student": problem.student, "answers": answers}
    path.write_text(json.dumps(data | changes))


def test_three_figures_earn_full_marks():
    assert outcomes(right(ANA)) == {}


def test_the_tolerance():
    V_jh = JOINT.run(ANA.inputs)["V_jh"]
    assert "V_jh" not in outcomes({"V_jh": str(1.019 * V_jh)})
    assert outcomes({"V_jh": str(1.021 * V_jh)})["V_jh"] == "wrong"
    assert "V_jh" not in outcomes({"V_jh": str(1.04 * V_jh)}, tolerance=0.05)


@pytest.mark.parametrize(
    "typed", ["1250", "1,250", "1 250", "1.25 MN", "1250,0", "1.250,0", "１２５０", "V = 1250 kN"]
)
def test_numbers_as_students_type_them(typed):
    assert 1250 in next(t for t in ANA.tasks if t.unit == "kN").readings(typed)


def test_one_mistake_costs_one_mark():
    sheet = JOINT.run(ANA.inputs)
    V_jh = 1.2 * sheet["V_jh"]
    v_jh = 1000 * V_jh / (sheet["b_j"] * sheet.inputs.h_c)
    theirs = {"V_jh": V_jh, "v_jh": v_jh, "check: Joint shear stress": v_jh / sheet["v_jh_max"]}
    found = outcomes(right(ANA) | {key: f"{value:.4g}" for key, value in theirs.items()})
    assert found == {"V_jh": "wrong", "v_jh": "carried", "check: Joint shear stress": "carried"}
    assert outcomes(right(ANA) | {"V_jh": str(V_jh), "v_jh": str(2 * v_jh)})["v_jh"] == "wrong"
    assert JOINT.run(ANA.inputs).results == sheet.results


def test_a_verdict_follows_from_the_students_own_utilisations():
    theirs = {"check: Joint shear stress": "1.3", "verdict": "fail"}
    assert outcomes(right(ANA) | theirs) == {
        "check: Joint shear stress": "wrong",
        "verdict": "carried",
    }
    assert outcomes(right(ANA) | {"verdict": "fail"}) == {"verdict": "wrong"}


@pytest.mark.parametrize("typed", ["0", "1e300", "-5", "nan", "abc", "1/0"])
def test_nonsense_earns_next_to_nothing(typed):
    marks = mark(JOINT, ANA, {task.key: typed for task in ANA.tasks}, 0.02)
    assert [m.task.key for m in marks if m.points and m.task.answer != 0] == []


def test_a_damaged_or_foreign_file_costs_only_its_student(tmp_path):
    save(tmp_path / "ana.json", ANA, right(ANA), saved="2027-02")
    save(tmp_path / "ana (1).json", ANA, {}, saved="2027-01")
    save(tmp_path / "old set.json", BO, right(BO), problem="0123")
    save(tmp_path / "forged.json", BO, {}, student=ANA.student, saved="2028")
    save(tmp_path / "stranger.json", BO, {}, student=["Cy"])
    (tmp_path / "cut.json").write_text('{"problem": "')
    (tmp_path / "deep.json").write_text("[" * 100_000)
    (tmp_path / "photo.jpg").write_bytes(b"\xff\xd8\xff\0")
    (tmp_path / "broken.xlsx").write_bytes(b"PK\3\4")
    found = collect(KEY, [tmp_path, tmp_path / "missing.json"])
    assert {name: each.origin for name, each in found.hand_ins.items()} == {ANA.student: "ana.json"}
    named = ["broken", "cut", "deep", "forged", "old", "photo", "stranger", "missing"]
    assert [fault.replace(".", " ").split()[0] for fault in found.faults] == named


def test_a_spreadsheet_of_answers(tmp_path):
    tasks = {task.key: task for task in ANA.tasks}
    V_jh, v_jh = tasks["V_jh"], tasks["v_jh"]
    (tmp_path / "answers.csv").write_text(
        f"Timestamp;Name;V_jh (MN);{v_jh.number};{heading(tasks['verdict'])}\n"
        f"x;roa, ANA;{V_jh.answer / 1000:.3f};{v_jh.answer:.2f};Pass\n".replace(".", ",")
        .replace(v_jh.number.replace(".", ","), v_jh.number, 1)
        .replace(tasks["verdict"].number.replace(".", ",") + " ", "", 1)
        + "x;Nobody;1;2;fail\nx;=Bo <Li>;;;\n"
    )
    found = collect(KEY, [tmp_path / "answers.csv"])
    assert list(found.hand_ins) == [ANA.student]
    assert "row 3: 'Nobody'" in found.faults[0]
    marks = mark_class(KEY, tmp_path, found, 0.02)[ANA.student]
    assert [each.task.key for each in marks if each.points] == ["V_jh", "v_jh", "verdict"]


def test_marks_are_in_task_order_and_text_stays_text(tmp_path):
    save(tmp_path / "a.json", ANA, right(ANA) | {"V_jh": "<script>"})
    save(tmp_path / "b.json", BO, right(BO) | {"V_jh": "", "v_jh": "\ud800"})
    found = collect(KEY, [tmp_path])
    marks = mark_class(KEY, tmp_path, found, 0.02)
    assert [(m.task.key, m.lost) for m in most_missed(KEY, marks)] == [("V_jh", 2), ("v_jh", 1)]
    files = marks_files(KEY, marks, found, 0.02)
    header, _, bo = files["marks.csv"].decode("utf-8-sig").splitlines()
    assert ",".join(map(heading, ANA.tasks[:2])) in header
    assert bo.startswith(f"'=Bo <Li>,{len(BO.tasks) - 2},{len(BO.tasks)},")
    assert b"<script>" not in files["feedback/An.html"]
    assert b"<Li>" not in files["index.html"]


def test_a_changed_calculation_is_told_and_the_key_still_marks(tmp_path):
    moved = ANA._replace(inputs=ANA.inputs | {"h_b": 900})
    save(tmp_path / "a.json", ANA, right(ANA))
    found = collect(key := KEY._replace(problems=[moved]), [tmp_path])
    assert all(each.points for each in mark_class(key, tmp_path, found, 0.02)[ANA.student])
    assert "has changed" in found.faults[0]


def test_the_key_survives_being_written(tmp_path):
    with pytest.raises(Refusal, match=r"no answers/key\.json"):
        read_key(tmp_path)
    (tmp_path / "answers").mkdir()
    (tmp_path / "answers/key.json").write_bytes(KEY.to_bytes())
    assert [t.answer for t in read_key(tmp_path).problems[0].tasks] == approx(
        [t.answer for t in ANA.tasks]
    )
