"""Elastic spectra, and the ductility that a record asks of a yielding oscillator."""

from rcbook.core.topic import Preset, Topic
from rcbook.design.dynamics.response_spectrum.calculation import METHOD, calculate
from rcbook.design.dynamics.response_spectrum.inputs import ShakenOscillator

__all__ = ["ShakenOscillator", "calculate"]

TOPIC = Topic(
    METHOD,
    "How far does an earthquake move a structure, and how much ductility does a weak one need?",
    ShakenOscillator,
    calculate,
    (
        Preset(
            "Chopra's oscillator",
            {"period": 0.5, "damping": 0.02, "C_y": 0.3, "storeys": 3},
            "Chopra's Dynamics of Structures gives an elastic peak of 2.67 in (quoted "
            "second-hand). The strength and the frame are ours.",
        ),
        Preset(
            "A stiff building",
            {"period": 0.15, "C_y": 0.18, "storeys": 2},
            "A quarter of the elastic strength. At so short a period that asks for a ductility "
            "of 12, and fails.",
        ),
        Preset(
            "A soft storey",
            {"mechanism": "column_sidesway"},
            "The same displacement, gathered in one storey. Its hinges cannot supply it, and Park "
            "does not allow it in six storeys.",
        ),
        Preset(
            "Pacoima Dam",
            {"record": "pacoima_dam"},
            "A pulse, recorded close to the fault. It asks for more ductility than the frame has.",
        ),
    ),
)
