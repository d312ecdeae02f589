"""For every check of the four ACI 318-19 sheets, a member that breaks it and nothing else.

Twin checks of one clause, as at a wall's two ends, may fail together.
"""

from typing import NamedTuple


class Breach(NamedTuple):
    checks: tuple[str, ...]
    inputs: dict


def breach(*checks, like=None, **inputs):
    return Breach(checks, (like or {}) | inputs)


def at_both_ends(check):
    return f"{check} at end 1", f"{check} at end 2"


def both_ways(check):
    return check.format("h"), check.format("b")


def bars(top, bottom=None, prefix=""):
    return {f"{prefix}top_bars": top, f"{prefix}bottom_bars": bottom or top}


# fmt: off
LIGHT = {"shape": "rectangular", "M_eq": 40, "w": 10}
THICK = {"stirrup_legs": "2-D13", "beam_cover": 55}
SPARSE = LIGHT | bars("2-D32") | {"f_c": 100, "f_yh": 220, "stirrup_legs": "2-D10"}
SPARSE |= {"span": 20_000, "w": 1}
UNEVEN = LIGHT | bars("4-D22", "4-D16") | {"s_hinge": 90, "cut_off": 3000}
BEAMS = [
    breach("Concrete strength", f_c=20),
    breach("Steel grade", like=bars("4-D20"), f_y=560, s_hinge=80),
    breach("Cover", beam_cover=47),
    breach("Gap between bars", clear_gap=24),
    breach("Clear span", span=2900, s_hinge=100),
    breach("Least web width", like=LIGHT | bars("2-D22"), b_w=190, stirrup_legs="2-D10"),
    breach("Greatest web width", like=bars("7-D22"), b_w=760, b_c=300, h_c=300),
    breach("Size of the columns", b_c=290),
    breach("Least top steel", like=LIGHT | bars("4-D14", "4-D16"), s_hinge=80),
    breach("Least bottom steel", like=LIGHT | bars("4-D16", "4-D14"), s_hinge=80),
    breach("Greatest steel ratio", like=LIGHT | bars("8-D32", "6-D32"), f_c=50, span=12_000),
    breach("Continuous bars", far_bottom_bars="4-D25", span_bottom_bars="4-D25+4-D22"),
    breach("Axial compression", other_loads="0:0:0:790"),
    breach("Steel strain", like=LIGHT | bars("4-D16", "4-D28"), f_c=21, s_hinge=90,
           span_bottom_bars="7-D28"),
    breach("Reversed strength at the left face", like=UNEVEN, top_bars="5-D22",
           far_top_bars="4-D22"),
    breach("Reversed strength at the right face", like=UNEVEN, far_top_bars="5-D22"),
    breach("Weakest section", like=LIGHT | bars("5-D28+4-D16", "4-D25"), through_bars="4-D16",
           s_hinge=90),
    breach("Hogging strength at the left face", M_eq=340, M_eq_far=250),
    breach("Hogging strength at the right face", M_eq_far=340),
    breach("Hogging strength in the span", other_loads="3200:-450"),
    breach("Sagging strength at the left face", other_loads="0:400"),
    breach("Sagging strength at the right face", other_loads="6400:400"),
    breach("Sagging strength in the span", M_g=0, M_eq=100, w=45),
    breach("Length of the extra bars", through_bars="4-D22", cut_off=700, M_eq=100),
    breach("Shear at the hinges", f_yh=260),
    breach("Shear between the hinges", other_loads="3200:0:410"),
    breach("Least stirrups at the hinges", like=SPARSE, s_hinge=145, s_mid=100),
    breach("Least stirrups between the hinges", like=SPARSE, s_hinge=100),
    breach("Leg spacing at the hinges", like=bars("2-D32"), b_w=430, stirrup_legs="2-D16",
           beam_cover=60, span=3700),
    breach("Leg spacing between the hinges", like=LIGHT | THICK | bars("5-D32", "5-D25"), b_w=750,
           through_bars="2-D32", cut_off=3100, stirrup_legs="5-D13"),
    breach("Stirrup spacing between the hinges", s_mid=300),
    breach("Hoop spacing at the hinges", s_hinge=135),
    breach("Tied bar spacing", like=LIGHT | THICK | bars("2-D32"), b_w=500),
    breach("Alternate bars are tied", like=THICK),
    breach("Alternate bars are tied", stirrup_legs="3-D12", span_bottom_bars="6-D22",
           beam_cover=52),
    breach("Untied bars", like=LIGHT | THICK | bars("3-D22"), b_w=484),
    breach("Hoop size", stirrup_legs="4-D8", s_hinge=100),
    breach("Deformed hoops", stirrup_legs="4-R10"),
    breach("Hoop sets fit", s_hinge=44),
    breach("Place of the lap", lap_at=1700),
    breach("Spacing over the lap", lap_at=3200, s_lap=105),
    breach("Lapped bar size", like=THICK | bars("3-D40"), stirrup_legs="3-D13", span=12_000,
           lap_at=5700, w=10),
]

IDLE = {"P": 600, "M_x": 20, "V_h": 10, "M_nb_h": 50, "M_nb_b": 50, "second_order": True}
TALL = IDLE | {"l_u": 6000}
CLOSE = {"s_h": 70, "s_mid": 70, "s_lap": 70}
SPIRAL = {"shape": "circular", "s_h": 70, "s_lap": 70}
RINGS = TALL | SPIRAL | {"spiral": False, "s_mid": 100}
COLUMNS = [
    breach("Concrete strength", f_c=20, P=2000, M_x=400, s_lap=None),
    breach("Steel grade", like=TALL, f_y=560, s_mid=100),
    breach("Cover", cover=37),
    breach("Size of the section", like=TALL | CLOSE, b=290, h=400, bars_b=3, bars_h=3, d_b=16),
    breach("Ratio of the sides", like=TALL | CLOSE, b=400, h=1050, bars_b=3, bars_h=7),
    breach("Least steel ratio", like=IDLE, d_b=19, s_mid=110),
    breach("Greatest steel ratio", like=TALL | CLOSE, bars_b=5, bars_h=5, d_b=36, b=510, h=510,
           l_u=9000),
    breach("Number of bars", like=TALL | SPIRAL, diameter=500, bar_count=5, s_h=60),
    breach("Gap between bars", like=TALL, bars_b=10, d_b=20, s_mid=100),
    breach("Slenderness", l_u=3200),
    breach("Slenderness", like=IDLE, l_u=14_500),
    breach("Axial compression", P=6000, M_x=0, s_h=80, s_lap=80),
    breach("Axial tension", like=TALL, P=-2300, M_x=0, M_nb_h=1, M_nb_b=1),
    breach("Bending", M_x=700),
    breach("Bending", M_x=480, M_y=480),
    breach("Strong column along h", M_nb_h=1400),
    breach("Strong column along b", M_nb_b=1400),
    breach("End length", confined_length=590),
    breach("Confinement across b", like=TALL, bars_b=3, bars_h=5, layout="cross_ties", s_h=110),
    breach("Confinement across h", like=TALL, bars_h=3, bars_b=5, layout="cross_ties", s_h=110),
    breach(*both_ways("Confinement across {}"), P=5000, M_x=200, s_h=120),
    breach("Confinement", like=SPIRAL, s_h=88, f_yh=380),
    breach("Tied bar spacing", like=TALL, b=870, h=870, bars_b=3, bars_h=3, d_b=36, d_h=20,
           s_h=90, s_lap=90),
    breach("Tied bar spacing", like=CLOSE, P=3400, bars_b=3, bars_h=3, d_b=28, M_x=300),
    breach("Tied bar spacing", like=RINGS, diameter=900, bar_count=6, d_b=38, s_lap=None),
    breach("Every bar is tied", like=CLOSE, P=3400, bars_b=7, bars_h=7, d_b=20,
           layout="alternate_ties"),
    breach("Alternate bars are tied", like=TALL | CLOSE, b=450, h=450, d_b=20, d_h=16,
           layout="single"),
    breach("Untied bars", like=TALL | CLOSE, b=484, h=484, bars_b=3, bars_h=3, d_b=20, d_h=16,
           layout="single"),
    breach("Hoop spacing at the ends", like=TALL, b=500, s_h=130, d_h=16),
    breach("Hoop spacing between the ends", like=TALL, s_mid=155),
    breach("Hoop size", like=TALL | CLOSE, d_b=34, d_h=12),
    breach("Hoop sets fit", s_h=60),
    breach("Spiral pitch", like=SPIRAL, s_h=100, d_h=16),
    breach("Spiral gap", like=SPIRAL, s_h=35, clear_gap=20),
    breach("Greatest cover", like=TALL, b=800, h=800, d_b=28, cover=105, d_h=20),
    breach("Shear along h, at the ends", P=500, M_x=300, V_h=900, s_mid=100),
    breach("Shear along b, at the ends", P=500, M_x=300, V_b=900, s_mid=100),
    breach("Shear along h, between the ends", V_h=1230),
    breach("Shear along b, between the ends", V_b=1230),
    breach("Shear both ways at once", V_h=920, V_b=920),
    breach("Spacing for shear along h", s_mid=140, V_h=1000),
    breach("Spacing for shear along b", s_mid=140, V_b=1000),
    breach(*both_ways("Least hoops along {}"), like=RINGS, diameter=2200, bar_count=50, d_b=32,
           f_c=21, s_h=34, s_mid=150, clear_gap=20, l_u=20_000),
    breach("Bond length", like=TALL, d_b=20, f_c=21, l_u=1600, s_lap=None, s_mid=100, f_y=420),
    breach("Lap length", l_u=1780, s_mid=100),
    breach("Spacing over the lap", like=TALL, bars_b=3, bars_h=3, d_b=28, s_h=80, s_lap=148),
    breach("Lapped bar size", like=TALL, d_b=38),
]

EDGE = {"kind": "exterior", "P_max": 2000}
SIDES = {"side_beams": 2}
ONE_SIDE = {"side_beams": 1}
SMALL = bars("3-D16")
NO_SIDES = {"hoop_sets": 6, "hoop_legs": "2-D16"}
JOINTS = [
    breach("Concrete strength", f_c=20),
    breach("Steel grade", f_yv=560, hoop_sets=6),
    breach("Cover", cover=37),
    breach("Greatest cover", b_c=800, h_c=800, cover=105, hoop_legs="4-D20", hoop_sets=5),
    breach("Beams within the column", b_w=610),
    breach("Beams within the column, across", like=SIDES, cross_b_w=610),
    breach("Axial compression", P_e=6000, hoop_sets=7),
    breach("Axial tension", P_e=-2300, P_max=2000),
    breach("Balance of the forces", V_col=1800),
    breach("Balance of the forces, across", like=SIDES, cross_span=700),
    breach("Joint shear", slab_bars="16-D10"),
    breach("Joint shear", eccentricity=100),
    breach("Joint shear", kind="roof"),
    breach("Joint shear, across", like=SIDES, cross_slab_bars="16-D10"),
    breach("Tied bar spacing", b_c=900, face_bars="3-D25", hoop_legs="3-D20", cross_legs="4-D13",
           hoop_sets=6),
    breach("Every bar is tied", P_e=3400, face_bars="7-D25", hoop_sets=6),
    breach("Alternate bars are tied", face_bars="8-D25"),
    breach("Untied bars", like=NO_SIDES | SMALL, b_c=484, h_c=484, face_bars="3-D20",
           side_bars="1-D20"),
    breach("Hoop spacing", hoop_sets=3, hoop_legs="4-D16"),
    breach("Confinement along the beam", hoop_legs="4-D10", cross_legs="4-D13"),
    breach("Confinement across the beam", cross_legs="4-D10"),
    breach("Hoop size", face_bars="4-D36", hoop_legs="4-D12", hoop_sets=5),
    breach("Deformed hoops", hoop_legs="4-R13"),
    breach("Hoop sets fit", hoop_sets=8),
    breach("Column depth", h_b=1250, hoop_sets=9),
    breach("Column depth, across", like=SIDES, cross_h_b=1250, hoop_sets=9),
    breach("Beam bar size", top_bars="2-D32"),
    breach("Beam bar size", like=bars("3-D25"), f_y=550),
    breach("Beam bar size, across", like=SIDES, cross_top_bars="2-D32"),
    breach("Hook anchorage", like=EDGE, h_c=380, hoop_sets=6, top_bars="3-D25", cross_legs="4-D12"),
    breach("Hook anchorage, across", like=ONE_SIDE, cross_top_bars="2-D36", f_c=21),
    breach("Reach of the hooks", like=EDGE, tail_cover=150),
    breach("Straight anchorage", like=EDGE, straight_bars=True),
    breach("Straight anchorage, across", like=ONE_SIDE, straight_bars=True),
    breach("Hooked bar size", like=EDGE, h_c=700, top_bars="2-D40", hoop_sets=5),
    breach("Column bar anchorage", like=SMALL, kind="roof", h_b=400),
]

STOUT = {"b_w": 450, "bars_across": 3, "end_bars": "16-D25", "hoop_legs": "3-D13", "s_v": 250}
STOUT |= {"s_w": 250}
CALM = {"V_code": 300, "P_e": 1000, "drift": 0.5}
SQUAT = {"storeys": 2, "V_code": 600, "P_e": 1500, "s_v": 250}
WALLS = [
    breach("Concrete strength", like=CALM, f_c=20),
    breach("Concrete strength", like=CALM, f_y=690, f_c=34, s_h_upper=150),
    breach("Steel grade", like=CALM, f_y=700, f_c=40, s_h_upper=150),
    breach("Cover", like=CALM, cover=18),
    breach("Proportions of a wall", like=CALM, l_w=2100, end_bars="6-D25", V_code=100, P_e=300),
    breach("Least vertical steel", web_bars="2-D12"),
    breach("Least horizontal steel", like=CALM, shear_bars="2-D12"),
    breach("Spacing of vertical bars", web_bars="2-D20", s_v=520),
    breach("Spacing of vertical bars", like=SQUAT, end_bars="6-D20", end_spacing=500),
    breach("Spacing of horizontal bars", shear_bars="2-D20", s_w=460),
    breach("Balance of the web steel", like=SQUAT, s_w=200),
    breach("Gap between end bars", like=CALM, end_spacing=60),
    breach("Least steel at end 1", like=CALM, end_bars="4-D16", far_end_bars="14-D25",
           s_h_upper=120),
    breach("Least steel at end 2", like=CALM, far_end_bars="4-D16", s_h_upper=120),
    breach("Axial compression", like=STOUT | SQUAT, P_e=43_000, V_code=0, M_code=0, s_h=75,
           web_bars="2-D20", s_v=150, s_h_upper=150),
    breach("Axial tension", like=CALM, P_e=-7200, V_code=0),
    breach("Wall buckling", like=CALM, l_n=27_000, P_e=3200),
    breach("Flexural strength", M_code=33_000),
    breach("Shear strength", s_w=450),
    breach("Two curtains of bars", like=CALM, shear_bars="1-D20"),
    breach("Two curtains of bars", like=SQUAT, web_bars="1-D25", V_code=2000),
    breach("Roughened joints", roughened=False),
    breach("Sliding", like=SQUAT, storeys=1, storey_height=1500, P_e=0, end_bars="4-D16",
           s_h_upper=120, V_code=3350),
    breach(*at_both_ends("Thickness"), l_n=5700),
    breach(*at_both_ends("Drift capacity"), drift=1.7),
    breach(*at_both_ends("Confinement across the wall"), cross_tie="1-D10"),
    breach(*at_both_ends("Confinement along the wall"), hoop_legs="2-D10"),
    breach(*at_both_ends("Tied bar spacing"), end_spacing=240, cross_tie="1-D16"),
    breach(*at_both_ends("Tied bar spacing"), like=CALM, b_w=500, web_bars="2-D20",
           shear_bars="2-D20"),
    breach(*at_both_ends("Hoop spacing"), s_h=120, hoop_legs="2-D16", cross_tie="1-D16"),
    breach(*at_both_ends("Hoop spacing"), like=CALM, s_h=155),
    breach(*at_both_ends("Upper hoop spacing"), s_h_upper=205),
    breach("Alternate bars are tied", like=CALM, tie_every=3, end_spacing=100),
    breach("Untied bars", like=CALM, tie_every=2, end_spacing=176, end_bars="14-D22",
           s_h_upper=170),
    breach("Hoop size", like=CALM, cross_tie="1-D8"),
    breach("Deformed hoops", cross_tie="1-R13"),
    breach("Height of the hoops", h_hinge=5900),
    breach("Anchorage in the foundation", embedment=850),
    breach("Place of the lap", lap_at=3300),
]
# fmt: on
BREACHES = {"beams": BEAMS, "columns": COLUMNS, "joints": JOINTS, "walls": WALLS}
