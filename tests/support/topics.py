"""Inputs that exercise a topic, made from its own model."""

import random
from functools import cache

from rcbook.catalogue import load_topic
from rcbook.core.errors import InputError
from rcbook.core.fields import Bars, Choice, Count, Flag, Number

_BARS = ("2-D12", "3-D16", "4-HD25", "2-D28+2-D20", "10-D20", "3-#8", "none")


def _variation(field, default, draw):
    if isinstance(field, Choice):
        return draw.choice(list(field.options))
    if isinstance(field, Flag):
        return draw.random() < 0.5
    if isinstance(field, Bars):
        return draw.choice(_BARS)
    if not isinstance(field, Number):
        return default
    low, high = field.limits
    if draw.random() < 0.12:
        value = draw.choice([low, high, min(max(0, low), high)])
    elif field.slider:
        value = draw.uniform(*field.slider[:2])
    elif default:
        value = min(max(default * draw.uniform(0.5, 2), low), high)
    else:
        value = low + (high - low) * draw.random() ** 3
    return round(value) if isinstance(field, Count) else value


@cache
def example(name, preset=None):
    """The sheet of the worked example, or of a preset by its number."""
    topic = load_topic(name)
    return topic.run({} if preset is None else topic.presets[preset].values)


@cache
def sheets(name):
    """The default, the presets, and those of some seeded variations that are not refused."""
    topic, draw = load_topic(name), random.Random(name)
    starts = [{}, *(preset.values for preset in topic.presets)]
    found = [example(name), *(example(name, number) for number in range(len(topic.presets)))]
    fields, defaults = topic.inputs.fields(), topic.inputs.defaults()
    for _ in range(6 if topic.on_button else 120):
        chosen = draw.sample(list(fields), min(6, len(fields) // 2))
        changes = {key: _variation(fields[key], defaults[key], draw) for key in chosen}
        try:
            found.append(topic.run({**draw.choice(starts), **changes}))
        except InputError as error:
            if any(problem.name not in fields for problem in error.problems):
                raise
    return found


def failed(sheet):
    return {check.name for check in sheet.checks if not check.passed}


def check(sheet, name):
    return next(each for each in sheet.checks if each.name == name)


def warned(sheet):
    return {warning.code for warning in sheet.warnings}


def refused(topic, **values):
    """The reason for each input that a topic refuses."""
    try:
        topic.run(values)
    except InputError as error:
        return dict(error.problems)
    return {}
