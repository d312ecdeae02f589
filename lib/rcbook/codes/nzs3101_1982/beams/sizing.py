"""The fewest bars that give a ductile beam its strength."""

from dataclasses import replace

from rcbook.codes.nzs3101_1982.beams import provisions as nzs
from rcbook.core.bars import Bar, BarSet
from rcbook.members.beam.section import BeamSection, misfit


def fewest_bars(like: BeamSection, bar: Bar, M_hog: float, M_sag: float) -> BeamSection | None:
    """The same concrete with bars of one size, or None if they do not fit or are too many.

    They meet the design moments dependably, and every limit on the steel of a hinge.
    """
    least = float(nzs.least_steel_ratio(like.f_y)) * like.b_w
    counts = [2, 2]
    while True:
        top, bottom = (BarSet(((count, bar),)) for count in counts)
        section = replace(like, top=top, bottom=bottom)
        if misfit(section):
            return None
        faces = (
            (section.A_top, bottom.area, section.d_hog, M_hog, section.hogging.M),
            (bottom.area, top.area, section.d_sag, M_sag, section.sagging.M),
        )
        grown = list(counts)
        for face, (A_s, A_s_prime, d, M_u, M_i) in enumerate(faces):
            rho = nzs.steel_ratio(A_s, like.b_w, d)
            if rho > nzs.greatest_steel_ratio(like.f_c, 1, 1, like.f_y):
                return None
            if A_s < least * d or nzs.PHI_FLEXURE * M_i < M_u:
                # Half-way to the estimate, so that a large beam takes few trials and none too many.
                short = M_u / (nzs.PHI_FLEXURE * M_i) - 1
                short = max(short, least * d / A_s - 1)
                grown[face] = counts[face] + max(1, int(counts[face] * short / 2))
            most = nzs.greatest_steel_ratio(like.f_c, A_s_prime, A_s, like.f_y)
            if rho > most or A_s_prime < nzs.least_compression_steel(A_s):
                grown[1 - face] = max(grown[1 - face], counts[1 - face] + 1)
        if grown == counts:
            return section
        if max(grown) * bar.area > like.b_w * like.h_b:
            return None
        counts = grown
