"""A capacity-designed hybrid building under a recorded earthquake."""

from dataclasses import replace

from rcbook.codes.nzs3101_1982.hybrid import building
from rcbook.core.topic import Preset, Topic
from rcbook.design.hybrid_frames import capacity_design
from rcbook.design.hybrid_frames.time_history.calculation import METHOD, calculate
from rcbook.design.hybrid_frames.time_history.inputs import ShakenBuilding

__all__ = ["ShakenBuilding", "calculate"]

_OVER = "It fails, as its wall shear briefly passes the design value. The paper found the same."
_SUITE = {
    "record_2": "el_centro_270", "record_3": "pacoima_dam", "record_4": "pacoima_dam_254",
    "record_5": "corralitos",
}  # fmt: skip

TOPIC = Topic(
    METHOD,
    "In a real earthquake, does the building yield where its designer meant it to?",
    ShakenBuilding,
    calculate,
    (
        *capacity_design.TOPIC.presets[:3],
        *(
            replace(each, note=f"{each.note} {_OVER}")
            for each in capacity_design.TOPIC.presets[3:-1]
        ),
        Preset(
            "Paulay and Goodsir: Pacoima Dam",
            {"record": "pacoima_dam", "duration": 10},
            "The paper's extreme event on our building. It is far beyond the design earthquake, "
            "and fails in drift, shear and rotation.",
        ),
        Preset(
            "An irregular building in Wellington, under five records",
            building.IRREGULAR | _SUITE,
            building.WELLINGTON.note,
        ),
    ),
    on_button=calculate,
    reliefs=capacity_design.TOPIC.reliefs,
    opens_in=building.others("time_history"),
)
