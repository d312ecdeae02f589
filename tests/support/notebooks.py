"""Writes notebooks as users would, and reads what they gave."""

import nbformat

from rcbook import catalogue
from rcbook.ui.report import RESULT_MIME

OWN_INPUT = """from rcbook import Number

book.input("v_office", Number("Office", "Limit on joint stress", "MPa", limits=(0, 20)), 3)"""

OWN_CHECK = """@book.part("Our office's rule")
def office(work):
    work.check("Office stress limit", "v_jh ≤ v_office", work["v_jh"], work["v_office"], "MPa")"""

OWN_FIGURE = """import plotly.graph_objects as go

@book.figure("The strut's share, as our office draws it.")
def office_chart(sheet):
    label = f"strut {sheet['V_ch']:.0f} kN"
    return go.Figure(go.Scatter(x=[1], y=[sheet["V_ch"]], text=[label], mode="markers+text"))"""


def write_notebook(path, *cells):
    """Each cell is its code, or its tags and its code."""
    tagged = [([], cell) if isinstance(cell, str) else cell for cell in cells]
    made = [nbformat.v4.new_code_cell(code, metadata={"tags": tags}) for tags, code in tagged]
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    nbformat.write(nbformat.v4.new_notebook(cells=made, metadata={"kernelspec": kernel}), path)
    return path


def extended_copy(path, *code, name="joints/seismic", edit=("", "")):
    """A copy of one of ours, with cells added at its end and one edit made throughout."""
    notebook = nbformat.read(catalogue.notebook_path(name), as_version=4)
    for cell in notebook.cells:
        cell.source = cell.source.replace(*edit)
    notebook.cells += [nbformat.v4.new_code_cell(each) for each in code]
    path.parent.mkdir(parents=True, exist_ok=True)
    nbformat.write(notebook, path)
    return path


def outputs_of(path):
    cells = nbformat.read(path, as_version=4).cells
    return [output for cell in cells for output in cell.get("outputs", ())]


def result_of(path):
    (found,) = (o.data[RESULT_MIME] for o in outputs_of(path) if RESULT_MIME in o.get("data", {}))
    return found["result"]
