"""Record concreteproperties' design strengths of the twenty ACI 318-19 sections, for the tests.

The peer gets each bar where the notebook draws it. The stress block and φ are written out here.
From tests/, with the `peers` extra: python -m benchmarks.record_aci318
"""

import csv
import math
from importlib.metadata import version

import numpy as np

from benchmarks.section_peers import concreteproperties_section
from design.aci318.varied import RECORD, SECTIONS
from rcbook.catalogue import load_topic
from rcbook.mechanics import Bar, Concrete, Region, Section, Shape, Steel, StressBlock

# A column's nominal load over f_c A_g, and the side that is compressed, in degrees.
COLUMN_LOADS = ((0.0, 0), (0.22, 90), (0.12, 30), (0.5, 55))


def block(f_c):
    return StressBlock(0.85, float(np.interp(f_c, [28, 56], [0.85, 0.65])), 0.003)


def bend(section, peer, P_n, degrees, phi_c=0.65):
    """φ, φM_x and φM_y."""
    angle = math.radians(degrees)
    found = peer.ultimate_bending_capacity(theta=-angle, n=P_n)
    up = np.array([math.sin(angle), math.cos(angle)])
    top = max(np.array(section.regions[0].shape.outline) @ up)
    d_t = top - min(np.array([(bar.x, bar.y) for bar in section.bars]) @ up)
    beyond_yield = 0.003 * (d_t / found.d_n - 1) - section.bars[0].steel.f_y / 200_000
    phi = float(np.interp(beyond_yield, [0, 0.003], [phi_c, 0.9]))
    return phi, phi * found.m_x, phi * found.m_y


def under(section, P_u):
    """In each sense: the factored load, φM_x and no M_y, since the floors hold the axis level."""
    peer = concreteproperties_section(section, block)
    for degrees in 0, 180:
        tried, phi = 0, 0.9
        while abs(phi - tried) > 1e-4:
            tried, (phi, M_x, _) = phi, bend(section, peer, P_u / phi, degrees)
        yield P_u, M_x, 0


def built(member, outline, bars):
    steel = Steel(member.f_y)
    return Section([Region(outline, Concrete(member.f_c))], [Bar(*bar, steel) for bar in bars])


def columns(column):
    section = column.without_hoops().section()
    peer = concreteproperties_section(section, block)
    phi_c = 0.75 if column.shape == "circular" and column.spiral else 0.65
    for share, degrees in COLUMN_LOADS:
        P_n = share * column.f_c * section.area
        phi, M_x, M_y = bend(section, peer, P_n, degrees, phi_c)
        yield phi * P_n, M_x, M_y


def beams(beam):
    cage = beam.cages()["left"]
    bars = [(x, -depth, bar.area) for x, depth, bar in cage.placed]
    if cage.A_slab:
        bars += [(side * 0.4 * beam.b_f, -beam.h_f / 2, cage.A_slab / 2) for side in (1, -1)]
    return under(built(beam, cage.model.regions[0].shape, bars), 0)


def walls(wall):
    outline = Shape([(offset, -depth) for depth, offset in wall.wall_shape.outline()])
    bars = [(bar.offset, -bar.depth, bar.area) for bar in wall.layout.place(wall.f_y)]
    return under(built(wall, outline, bars), wall.P_e * 1e3)


def main():
    rows, members = [], {"columns": columns, "beams": beams, "walls": walls}
    for name, (notebook, inputs) in SECTIONS.items():
        found = members[notebook.partition("/")[0]](load_topic(notebook).inputs(**inputs))
        rows += [(name, *map(round, forces)) for forces in found]
        print(name, flush=True)
    with RECORD.open("w", newline="") as file:
        file.write(
            f"# Calculated by concreteproperties {version('concreteproperties')}, N and mm\n"
        )
        header = "section", "P_u", "phi_M_x", "phi_M_y"
        csv.writer(file, lineterminator="\n").writerows([header, *rows])


if __name__ == "__main__":
    main()
