"""The schedules in examples/ pass, and the frame's beam, column and joint describe one frame."""

import json
from pathlib import Path

import pytest
from pytest import approx

from rcbook.catalogue import load_topic

EXAMPLES = Path(__file__).parents[3] / "examples"


@pytest.fixture
def example(rcbook):
    def checked(member, *words):
        schedule = EXAMPLES / f"aci318_{member}.csv"
        run = rcbook("check", f"{member}s/aci318", schedule, "--format", "json", *words)
        assert run.exit_code == 0, run.output
        (case,) = json.loads(run.stdout)
        return case

    return checked


@pytest.mark.parametrize("member", ["beam", "column", "joint", "wall"])
def test_it_passes_cleanly_in_either_system(example, member):
    case = example(member)
    assert (case["status"], case["warnings"]) == ("pass", [])
    assert example(member, "--units", "us") == case


def test_the_frame_is_one_frame(example):
    beam, column, joint = (
        load_topic(f"{member}s/aci318").run(example(member)["inputs"])
        for member in ("beam", "column", "joint")
    )
    sheets, compared = {"columns/aci318": column, "joints/aci318": joint}, set()
    for giver in "beams", "columns":
        topic = load_topic(f"{giver}/aci318")
        for handed in topic.opens_in[0](beam if giver == "beams" else column):
            if handed.notebook in sheets and not handed.member.startswith("Outer"):
                taken = sheets[handed.notebook].inputs.values()
                numbers = {k: v for k, v in handed.values.items() if isinstance(v, float)}
                assert {name: taken[name] for name in numbers} == approx(numbers, rel=2e-3)
                compared |= numbers.keys()
    assert compared >= {"M_nb_h", "b_w", "h_b", "span", "b_c", "P_e", "P_max", "f_c", "cover"}
    for name in "top_bars", "bottom_bars", "slab_bars":
        assert getattr(joint.inputs, name) == getattr(beam.inputs, name)
    assert column.inputs.l_u + beam.inputs.h_b == approx(joint.inputs.storey_height)
    assert joint["A_st"] == approx(column["A_st"], rel=0.01)
