import pytest
from openpyxl import Workbook

from rcbook.core.errors import Refusal
from rcbook.teaching.students import MOST_STUDENTS, read_students

CANVAS = """Student,ID,SIS Login ID,Section,Quiz 1 (101)
,,,,Manual Posting
    Points Possible,,,,10.00
"Alpha, Ann",11,aa1,Concrete 2,7
"Beta, Ben",12,bb2,Concrete 2,8
"Student, Test",13,x,Concrete 2,
"""


def names(tmp_path, content):
    path = tmp_path / "class.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_students(path).names


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("Ana\n\nBo Li\n007\n", ["Ana", "Bo Li", "007"]),
        ("Ngata, Hine\nBo Li\n", ["Ngata, Hine", "Bo Li"]),
        ("Name\nNgata, Hine\nBo Li\n", ["Ngata, Hine", "Bo Li"]),
        ("Student ID;First name;Surname;Email\n007;Bo;Li;bo@example.org\n", ["007 Bo Li"]),
        ("Class of 2027\ngroup,STUDENT\nA,Ana\n", ["Ana"]),
        ("name\r\nZoë\r\n".encode("utf-16"), ["Zoë"]),
        ("name\r\nZoë\r\n".encode("cp1252"), ["Zoë"]),
        ("Bo\nBo\nBo (2)\n", ["Bo", "Bo (3)", "Bo (2)"]),
        (CANVAS, ["Alpha, Ann 11", "Beta, Ben 12"]),
        ("Roll No,Name of the Student,Email\n1,Ann Alpha,ann@example.org\n", ["Ann Alpha"]),
        ("Nom;Prénom;Courriel\nLi;Bo;bo@example.org\n", ["Li Bo"]),
        ("Student's full name,Group name\nAna,Red\n", ["Ana"]),
        ("Name,ID\nAna,1001.0\n", ["Ana 1001"]),
        ("Name,ID\nAna,ana@example.org\n", ["Ana"]),
        ("Ana Roa <ana@example.org>\nBo Li,bo@example.org\n", ["Ana Roa", "Bo Li"]),
        ("Email\nana.roa@example.org\n", ["ana.roa"]),
        ("Name,Mark\nAna,70\nName,Mark\nBo,60\nAverage,65\nTotal: 2 students,\n", ["Ana", "Bo"]),
        ("Name,Quiz\nDue date,1 May\nPoints,10\nAna,7\nMean,7\nStd dev,0\n", ["Ana"]),
        ("Surname,First name\nMean,Sok\n", ["Mean Sok"]),
        ("Alumno\nAna\nBo\n", ["Ana", "Bo"]),
        ("Name,Role\nAna,Student\nDee,Teacher\n", ["Ana"]),
        ("Name:,Concrete 2\nName,Email,Group\nAna,,A\n", ["Ana"]),
        ("Class list 2027\n1. Ana\n2. Bo Li\n", ["Ana", "Bo Li"]),
        ("Ana\nMax\nBo List\n", ["Ana", "Max", "Bo List"]),
    ],
)
def test_lists_as_people_keep_them(tmp_path, content, expected):
    assert names(tmp_path, content) == expected


def test_a_workbook(tmp_path):
    book = Workbook()
    for row in ["Name", "Mark"], ["Ana", 71], ["Bo Li", 64]:
        book.active.append(row)
    book.save(tmp_path / "class.xlsx")
    assert read_students(tmp_path / "class.xlsx").names == ["Ana", "Bo Li"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "lists no students"),
        ("Name\n", "lists no students"),
        ("Name,Group\nAna,A\n,B\n", "row 3: has no name"),
        ("Name,Group\nNgata, Hine,A\n", "row 2: has more cells than the header"),
        ("Ana\n" * (MOST_STUDENTS + 1), "over the limit of 2,000 students"),
        ("Opiskelija,Ryhmä\nAna,1\nBo,2\n", "no column is headed Name"),
        ("Who,Email\nAna,\n", "no column is headed Name"),
        ("Ana,Bo,Cy\n", "no column is headed Name"),
        ("Ana <ana@example.org>; Bo <bo@example.org>\n", "one student a line"),
    ],
    ids=range(9),
)
def test_refusals(tmp_path, content, cause):
    with pytest.raises(Refusal, match=cause):
        names(tmp_path, content)
