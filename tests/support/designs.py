"""Plausible designs of any topic, and the changes that can only make one worse."""

import random
import re

from rcbook.core.bars import read_bars
from rcbook.core.errors import InputError
from rcbook.core.fields import Bars, Choice, Count, Flag, Number, Rows

FORCES = ("kN", "kN·m", "kN/m", "kPa", "MN", "MN·m", "kN·m/m")
_OTHER_LOADS = re.compile(r"C_[dICV]|C_code|Z|scale|PGA|S_(as|DS|D1)|a_g")
_STEEL = re.compile(r"d_[bhv]|A_(s|ps|v|j)\w*|rho_\w+|\w*(sets|legs|strands)|bars_\w+|bar_count")
_SPACING = re.compile(r"s|s_\w+")
_STRENGTH = re.compile(r"f_(c|ck|m)")
_SIZE = re.compile(r"b|h|t|diameter|[bh]_[cbw]|b_w[12]|t_w|l_w[12]?")


def kind_of(name, field):
    """load, steel, spacing, size, or None for an input that may help or harm."""
    if isinstance(field, Bars):
        return "steel"
    if not isinstance(field, Number):
        return None
    if field.unit in FORCES or _OTHER_LOADS.fullmatch(name):
        return "load"
    if _STEEL.fullmatch(name):
        return "steel"
    if _SPACING.fullmatch(name) and field.unit == "mm":
        return "spacing"
    return "size" if _SIZE.fullmatch(name) or _STRENGTH.fullmatch(name) else None


def attempt(topic, values):
    try:
        return topic.run(values)
    except InputError:
        return None


def scaled(field, value, factor):
    if isinstance(field, Bars):
        groups = read_bars(value).groups
        return "+".join(f"{max(round(n * factor), 1)}-{bar}" for n, bar in groups) or value
    value = min(max(value * factor, field.limits[0]), field.limits[1])
    return round(value) if isinstance(field, Count) else float(f"{value:.4g}")


def plausible(topic, seed, count):
    """Sheets near the worked example and the presets, with half of their inputs moved."""
    draw, fields, found = random.Random(seed), topic.inputs.fields(), []
    starts = [{}, {}, *(preset.values for preset in topic.presets)]
    for trial in range(30 * count):
        values = {**topic.inputs.defaults(), **draw.choice(starts)}
        for name, field in fields.items():
            # Fewer are moved as refusals mount.
            if draw.random() > 0.5 / (1 + trial / count) or values[name] is None:
                continue
            if isinstance(field, Number | Bars):
                reach = 1.7 if kind_of(name, field) in ("load", "steel", "spacing") else 1.2
                values[name] = scaled(field, values[name], reach ** draw.uniform(-1, 1))
            elif isinstance(field, Choice | Flag) and draw.random() < 0.4:
                values[name] = draw.choice(list(getattr(field, "options", (True, False))))
        defaults = topic.inputs.defaults()
        if sheet := attempt(topic, {k: v for k, v in values.items() if v != defaults[k]}):
            found.append(sheet)
        if len(found) == count:
            break
    return found


def harms(inputs, draw):
    """Each input, with a value that is more load, less steel, a wider spacing or a further case."""
    for name, field in inputs.fields().items():
        value, kind = getattr(inputs, name), kind_of(name, field)
        if not value or name in inputs.unused():
            continue
        factor = draw.choice([1.15, 1.5, 2.2])
        if isinstance(field, Rows) and field.columns[0].unit in FORCES:
            between = ";" if ";" in value else " "
            numbers = value.split(between)[0].split(":")
            further = (f"{float(n) / factor:g}" if _is_number(n) else "further" for n in numbers)
            yield name, value + between + ":".join(further)
        elif kind in ("load", "steel", "spacing"):
            worse = scaled(field, value, 1 / factor if kind == "steel" else factor)
            if worse != value:
                yield name, worse


def _is_number(text):
    return re.fullmatch(r"\s*[-+]?[\d.]+(e[-+]?\d+)?", text) is not None
