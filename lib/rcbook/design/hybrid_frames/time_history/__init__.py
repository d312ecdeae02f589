"""A capacity-designed hybrid building under a recorded earthquake."""

from rcbook.codes.nzs3101_1982.hybrid import examples
from rcbook.core.topic import Preset, Topic
from rcbook.design.hybrid_frames import capacity_design
from rcbook.design.hybrid_frames.time_history.calculation import METHOD, calculate
from rcbook.design.hybrid_frames.time_history.inputs import ShakenBuilding

__all__ = ["ShakenBuilding", "calculate"]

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
        *capacity_design.TOPIC.presets[:-1],
        Preset(
            "Paulay and Goodsir: Pacoima Dam",
            {"record": "pacoima_dam", "duration": 10},
            "The paper's extreme event, far beyond the design earthquake, on our building.",
        ),
        Preset(
            "An irregular building in Wellington, under five records",
            examples.IRREGULAR | _SUITE,
            examples.IRREGULAR_NOTE,
        ),
    ),
    on_button=calculate,
    reliefs=capacity_design.TOPIC.reliefs,
    opens_in=examples.others("time_history"),
)
