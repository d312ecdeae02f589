"""An extra column is carried along, and one that may be a misnamed input refuses the file."""

import pytest

from rcbook import catalogue
from rcbook.core.errors import Refusal
from rcbook.design.joints.seismic import SeismicJoint
from rcbook.schedules.header import input_named
from rcbook.schedules.near_misses import suspicion
from rcbook.schedules.schedule import read_upload


def read(heading, cell):
    return read_upload("s.csv", f"case;h_b;{heading}\nA;650;{cell}\n".encode(), SeismicJoint).cases


@pytest.mark.parametrize(
    "heading",
    [
        *("Level", "Level (m)", "Storey", "Floor", "Grid ref", "ID", "No.", "#", "Mark", "Rev"),
        *("Joint ID", "Beam mark", "Checked by", "Drawing no", "Load case", "Cost", "Étage"),
        *("Этаж", "Notes on cover", "Note: N [kN]"),
    ],
)
def test_an_extra_is_carried(heading):
    (case,) = read(heading, "03")
    assert (case.extras, case.values) == ({heading: "03"}, {"h_b": "650"})


@pytest.mark.parametrize(
    ("heading", "cell", "likely"),
    [
        *(("h_cc", "600", "h_c"), ("c_h", "600", "h_c"), ("h-c", "600", "h_c")),
        *(("h_c mm", "600", "h_c"), ("hc_in", "24", "h_c"), ("h_c [in", "24", "h_c")),
        *(("f'c", "30", "f_c"), ("f′c (MPa)", "30", "f_c"), ("fck", "30", "f_c")),
        *(("Pu", "900", "P_e"), ("λo", "1.4", "lambda_o"), ("covr", "", "cover")),
        *(("top_bar", "4-D20", "top_bars"), ("Bot bars", "4-D20", "bottom_bars")),
        *(("Reo", "4-D20", "top_bars"), ("story_height", "3500", "storey_height")),
        *(("Column depth", "600", "h_c"), ("Axial load [kN]", "900", "P_e")),
        *(("Concrete", "30", "f_c"), ("Strength", "30", "f_c"), ("Cases", "B", "case")),
        *(("Type", "E", "kind"), ("Location", "Ext", "kind")),
    ],
)
def test_a_near_miss_is_refused_with_the_likely_name(heading, cell, likely):
    with pytest.raises(Refusal, match=rf"row 1: .* \(did you mean {likely}\?\) \(column C\)"):
        read(heading, cell)


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        *(("N*", "900"), ("Pmin", "900"), ("M_top", "90"), ("Beam h", "650"), ("Beam size", "650")),
        *(("Normalkraft [kN]", "900"), ("Breite", "600 mm"), ("Beam [mm]", "650")),
    ],
)
def test_any_other_quantity_is_refused(heading, cell):
    with pytest.raises(Refusal, match=r"there is no such input.*begin its heading with Note"):
        read(heading, cell)


def slips(name):
    for at, letter in enumerate(name):
        yield name[:at] + name[at + 1 :]
        yield name[:at] + letter + name[at:]
        yield name[:at] + "z" + name[at + 1 :]
        yield name[:at] + name[at + 1 : at + 2] + letter + name[at + 2 :]


@pytest.mark.parametrize("notebook", catalogue.names())
def test_no_slip_of_one_key_passes_for_an_extra(notebook):
    model = catalogue.load_topic(notebook).inputs
    carried = [
        slip
        for name, field in model.fields().items()
        for slip in slips(name)
        if slip and not input_named(slip, model)
        if suspicion(slip, "", ["1"] if len(name) == 1 else [], {name: field}, []) is None
    ]
    assert carried == []
    for heading in "Level", "Grid", "Notes", "ID":
        assert suspicion(heading, "", ["3", "B2"], model.fields(), ["case"]) is None
