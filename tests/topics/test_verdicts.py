"""A pass must mean a pass, in every topic. For a longer search: DESIGNS=200 pytest THIS_FILE."""

import os
import random
from fnmatch import fnmatchcase

import pytest

from rcbook import catalogue
from rcbook.core.fields import Number, as_text
from rcbook.core.topic import AT_ITS_LIMIT
from support.designs import FORCES, attempt, harms, kind_of, plausible

pytestmark = pytest.mark.parametrize("name", catalogue.names())

DESIGNS = int(os.environ.get("DESIGNS", 16))
STRENGTHS = (*FORCES, "MPa", "mm²", "mm²/mm", "mm²/m")


def excused(topic, name, check):
    return any(
        name in relief.inputs.split()
        and (check == relief.check if check == AT_ITS_LIMIT else fnmatchcase(check, relief.check))
        for relief in topic.reliefs
    )


def arguments(inputs):
    return " ".join(f"-p {name} '{as_text(value)}'" for name, value in inputs.given().items())


def is_strength(check):
    """Told by its unit, or by its name where it is a ratio or a rule."""
    words = check.name.lower()
    named = any(word in words for word in ("strength", "shear", "flexure", "axial", "crush"))
    return check.unit in STRENGTHS or (not check.unit and named)


def test_more_load_or_less_steel_mends_no_failed_strength(name):
    topic, draw, wrong = catalogue.load_topic(name), random.Random(name), {}
    designs = plausible(topic, name, max(DESIGNS // 8, 1) if topic.on_button else DESIGNS)
    assert designs
    for before in designs:
        failing = {check.name for check in before.checks if is_strength(check) and not check.passed}
        changes = list(harms(before.inputs, draw)) if failing else []
        for key, value in draw.sample(changes, min(len(changes), 2 if topic.on_button else 8)):
            if after := attempt(topic, {**before.inputs.given(), key: value}):
                # A check that has gone counts as mended only if nothing else now fails.
                mended = (
                    failing
                    if after.passed
                    else failing & {c.name for c in after.checks if c.passed}
                )
                for check in (each for each in mended if not excused(topic, key, each)):
                    wrong[f"{key} mends {check}"] = f"{value}, from {arguments(before.inputs)}"
    assert wrong == {}


def test_an_input_at_its_limit_is_no_clean_pass_by_accident(name):
    """A load, a size or steel at its worst end; and either end of what replaces a calculation."""
    topic, wrong = catalogue.load_topic(name), []
    example = topic.run({})
    ratios = {check.name: check.ratio for check in example.checks}
    usual = {warning.code for warning in example.warnings}
    for key, field in topic.inputs.fields().items():
        if not isinstance(field, Number) or key in example.inputs.unused() or not ratios:
            continue
        kind, blank = kind_of(key, field), getattr(example.inputs, key) is None
        worst = {"load": 1, "spacing": 1, "steel": 0, "size": 0}.get(kind)
        ends = field.limits if blank else () if worst is None else (field.limits[worst],)
        for end in () if excused(topic, key, AT_ITS_LIMIT) else ends:
            sheet = attempt(topic, {key: end}) if end != getattr(example.inputs, key) else None
            if not sheet or not sheet.passed or {w.code for w in sheet.warnings} - usual:
                continue
            eased = [c.name for c in sheet.checks if c.ratio < 0.9 * ratios.get(c.name, 0)]
            if eased or not blank:
                wrong.append(f"{key} = {end:g}" + (f" eases {eased[0]}" if blank else ""))
    assert wrong == []


def test_each_exception_names_its_inputs_and_its_reason(name):
    topic = catalogue.load_topic(name)
    named = {each for relief in topic.reliefs for each in relief.inputs.split()}
    assert named <= topic.inputs.fields().keys()
    assert all(len(each.reason.split()) > 4 and each.check != "*" for each in topic.reliefs)
