"""The wall of a circular tank, prestressed or reinforced, to DZ 3106:1984."""

from rcbook.core.topic import Preset, Relief, Topic
from rcbook.design.tanks.circular.calculation import METHOD, calculate
from rcbook.design.tanks.circular.inputs import CircularTank

__all__ = ["CircularTank", "calculate"]

TOPIC = Topic(
    METHOD,
    "Will the wall stay tight under liquid, sun, swelling and earthquake, and what prestress does "
    "it need?",
    CircularTank,
    calculate,
    (
        Preset(
            "7500 m³ tank, with the paper’s chart readings",
            {
                "gamma_f": 9.88,
                "C_I": 0.4,
                "impulsive_share": 0.32,
                "convective_share": 0.67,
                "impulsive_height": 0.38,
                "convective_height": 0.53,
                "period_factor": 5.3,
            },
            "The paper weighs the nominal volume, 73.6 MN. That is entered as 9.88 kN/m³. It takes "
            "the tank as rigid, with C_I = 0.4.",
        ),
        Preset(
            "Prestressed for a flexible wall",
            {
                "t": 260,
                "t_top": 220,
                "f_p_base": 12.5,
                "f_p_top": 8,
                "f_p_vertical": 9,
                "f_c": 55,
                "freeboard": 2200,
                "anchored": True,
            },
            "Our own design: enough prestress for C_I = 3 a_g, on a floor that is keyed in.",
        ),
        Preset(
            "The same wall, reinforced",
            {"wall": "reinforced"},
            "The paper’s example of F_T. So thin a wall fails without prestress.",
        ),
    ),
    reliefs=tuple(
        Relief("W_R", name, "The roof’s weight presses the wall’s horizontal cracks shut.")
        for name in ("Vertical *", "Concrete*")
    ),
)
