"""Twenty sections whose strengths are compared with concreteproperties', as notebooks' inputs."""

from pathlib import Path

RECORD = Path(__file__).with_name("concreteproperties_strengths.csv")
_BARE = {"slab_bars": "none", "outer_slab_bars": "none"}

# fmt: off
COLUMNS = {
    "square": {},
    "oblong": {"b": 400, "h": 900, "bars_b": 3, "bars_h": 6, "f_c": 45},
    "small and weak": {"b": 300, "h": 300, "bars_b": 2, "bars_h": 2, "d_b": 20, "f_c": 21},
    "heavy steel": {"b": 700, "h": 700, "bars_b": 7, "bars_h": 7, "d_b": 36, "f_y": 550},
    "strong concrete": {"b": 900, "h": 650, "bars_b": 6, "d_b": 32, "f_c": 80, "f_y": 500},
    "spiral": {"shape": "circular"},
    "seven bars in a ring": {"shape": "circular", "spiral": False, "diameter": 500, "bar_count": 7},
    "large spiral": {"shape": "circular", "diameter": 1200, "bar_count": 24, "d_b": 32, "f_c": 55},
}
BEAMS = {
    "rectangular beam": {"shape": "rectangular"},
    "T with slab bars": {},
    "L": {"shape": "L", "b_f": 900, "f_c": 40, **_BARE},
    "two layers": {"shape": "rectangular", "top_bars": "8-D28", "bottom_bars": "7-D25", "f_c": 25},
    "thin flange": {"b_f": 700, "h_f": 80, "bottom_bars": "9-D28", "h_b": 900, "f_c": 21, **_BARE},
    "Grade 550": {"b_w": 300, "h_b": 450, "top_bars": "2-D25+1-D20", "bottom_bars": "3-D20",
                  "f_y": 550, "f_c": 60, "stirrup_legs": "2-D10", **_BARE},
}
WALLS = {
    "rectangular wall": {},
    "unequal ends": {"l_w": 4000, "far_end_bars": "8-D20", "P_e": 2000, "f_c": 45},
    "barbell": {"shape": "barbell", "b_w": 250, "b_f": 600, "t_f": 600, "end_bars": "12-D25"},
    "flanged": {"shape": "flanged", "b_f": 1500, "t_f": 300, "end_bars": "6-D25", "f_y": 550},
    "T wall": {"shape": "T", "l_w": 4500, "b_f": 1800, "t_f": 300, "P_e": 9000},
    "in tension": {"l_w": 3000, "b_w": 250, "end_bars": "8-D25", "P_e": -800},
}
# fmt: on
SECTIONS = {
    name: (f"{chapter}/aci318", inputs)
    for chapter, members in {"columns": COLUMNS, "beams": BEAMS, "walls": WALLS}.items()
    for name, inputs in members.items()
}
