"""Runs a lesson's calculation in the open, as a student would after changing its code."""

from rcbook import catalogue
from rcbook.authoring.loading import read_cells


def answers(name, *changes):
    """What it finds for the worked example. `changes` are old and new text, in turn."""
    cells = read_cells(catalogue.notebook_path(name))
    (source,) = (cell.source for cell in cells if "@book.in_the_open" in cell.source)
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in source
        source = source.replace(old, new)
    scope = {}
    exec(source.replace("@book.in_the_open", ""), scope)
    calculate = scope.get("by_hand") or scope["by_strips"]
    sheet = catalogue.load_topic(name).run({})
    return by_result(sheet, calculate(sheet)[1])


def by_result(sheet, table):
    """The answers in a table of `beside`, by the names of the results that they stand beside."""
    return {
        step.name: here
        for label, here, there, *_ in table.rows
        for step in sheet.steps
        if label.startswith(step.meaning) and there == step.value
    }
