"""Each clause, broken alone, fails its own check and no other."""

import ast
import inspect
import sys
from functools import cache
from pathlib import Path
from unittest.mock import patch

import pytest

from design.aci318.breaches import BREACHES
from rcbook import Working, catalogue
from rcbook.authoring.loading import read_cells
from rcbook.codes.aci318 import detailing

CASES = [(chapter, n) for chapter, breaches in BREACHES.items() for n in range(len(breaches))]
VERBS = "check", "rule"


def topic_of(chapter):
    return catalogue.load_topic(f"{chapter}/aci318")


@cache
def broken(chapter, n):
    """The sheet, and the file's name and the line of each call that wrote a failure on it."""
    calls = set()

    def watched(write):
        def written(*terms, **showing):
            if not (kept := write(*terms, **showing)):
                caller = sys._getframe(1)
                calls.add((Path(caller.f_code.co_filename).name, caller.f_lineno))
            return kept

        return written

    with patch.multiple(Working, **{verb: watched(getattr(Working, verb)) for verb in VERBS}):
        return topic_of(chapter).run(BREACHES[chapter][n].inputs), calls


def checks_in(source, name):
    calls = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call))
    return {(name, call.lineno) for call in calls if getattr(call.func, "attr", "") in VERBS}


@pytest.mark.parametrize(
    ("chapter", "n"), CASES, ids=[f"{c}: {BREACHES[c][n].checks[0]}" for c, n in CASES]
)
def test_it_fails_alone(chapter, n):
    sheet, _ = broken(chapter, n)
    assert {each.name for each in sheet.checks if not each.passed} == {*BREACHES[chapter][n].checks}
    assert not sheet.passed


@pytest.mark.parametrize("chapter", BREACHES)
def test_every_name_of_a_check_is_broken(chapter):
    topic, breaches = topic_of(chapter), BREACHES[chapter]
    sheets = [broken(chapter, n)[0] for n in range(len(breaches))]
    sheets += [topic.run(preset.values) for preset in topic.presets]
    names = {check.name for sheet in sheets for check in sheet.checks}
    assert names == {name for breach in breaches for name in breach.checks}


@pytest.mark.parametrize("chapter", BREACHES)
def test_every_line_of_a_notebook_that_writes_a_check_writes_a_failure(chapter):
    """This finds a check that no member above even reaches."""
    written = set()
    for n, cell in enumerate(read_cells(catalogue.notebook_path(f"{chapter}/aci318")), 1):
        if cell.kind == "code":
            written |= checks_in(cell.source, f"aci318.ipynb, cell {n}")
    failed = (broken(chapter, n)[1] for n in range(len(BREACHES[chapter])))
    assert written
    assert written.difference(*failed) == set()


def test_so_does_every_line_of_the_shared_rules():
    written = checks_in(inspect.getsource(detailing), "detailing.py")
    assert written
    assert written.difference(*(broken(*case)[1] for case in CASES)) == set()
