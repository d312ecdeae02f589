"""Opens any beam, column, joint or wall of the building in its own notebook."""

from collections.abc import Iterator

from rcbook.codes.nzs3101_1982.walls.flexure import PHI_FLEXURE
from rcbook.core.fields import Value
from rcbook.core.topic import HandOver
from rcbook.core.units import KN, KNM
from rcbook.design.hybrid_frames.capacity_design.beam_steps import Stirrups
from rcbook.design.hybrid_frames.capacity_design.beams import Beam
from rcbook.design.hybrid_frames.capacity_design.calculation import DesignSheet
from rcbook.design.hybrid_frames.capacity_design.columns import Column
from rcbook.design.hybrid_frames.capacity_design.inputs import HybridDesign
from rcbook.design.hybrid_frames.capacity_design.wall import DesignedWall
from rcbook.design.joints.seismic import SeismicJoint
from rcbook.members.column import onward
from rcbook.members.wall.inputs import as_section

_OF_A_BEAM = "b_f h_f slab_bars stirrup_legs f_c f_y lambda_o f_yh beam_cover clear_gap"


def hand_overs(sheet: DesignSheet) -> Iterator[HandOver]:
    inputs, design, members = sheet.inputs, sheet.detail, sheet.detail.members
    for beam, stirrups in zip(members.beams, design.stirrups, strict=True):
        yield from _beam(beam, stirrups)
    for column, s_h in design.hoops.items():
        yield from _column(inputs, column, s_h)
    for joint in members.joints:
        if not joint.refusal:
            member = f"Joint {joint.name.replace('-', ', ', 1).replace('-', ' ')}"
            yield HandOver("joints/seismic", SeismicJoint(**joint.values).in_use(), member)
    for wall in members.walls:
        yield from _wall(inputs, wall)


def _beam(beam: Beam, stirrups: Stirrups) -> Iterator[HandOver]:
    """Each length of span, in the frame that loads it most."""
    inputs, section, band = beam.inputs, beam.section, beam.band
    b_c, h_c = (float(size[beam.floor]) for size in (inputs.each.b_c, inputs.each.h_c))
    M_g = max(beam.elastic.gravity.hog, 0)
    values: dict[str, Value] = {name: getattr(inputs, name) for name in _OF_A_BEAM.split()}
    values |= {
        "shape": "T" if section.overhang else "rectangular",
        **{"b_w": section.b_w, "h_b": section.h_b, "b_c": b_c, "h_c": h_c},
        **{"top_bars": str(section.top), "bottom_bars": str(section.bottom)},
        **{"outer_slab_bars": "none", "hinge": "face", "s_span": None},
        **{"s_hinge": stirrups.s_hinge, "s_mid": stirrups.s_mid},
        **{"M_eq": max(round(band.sway / 2 / KNM, 1), 1), "M_g": round(M_g / KNM, 1)},
        "redistribution": round(100 * max(1 - band.moments.hog / (M_g + band.sway / 2), 0), 2),
    }
    note = (
        f"M_eq is the mean of floors {band.name}, which share one design. M_g is the greatest at "
        "this floor. The redistribution is the one that gives the building's design moments."
    )
    lengths = {each.l_n: each for each in sorted(beam.spans)}
    for l_n, span in lengths.items():
        loads = {"span": l_n + h_c, "w": round(span.w_max, 2), "w_min": round(span.w_min, 2)}
        member = f"Floor {beam.floor + 1}" + f", span of {l_n + h_c:g} mm" * (len(lengths) > 1)
        yield HandOver("beams/ductile", {**values, **loads}, member, note)


def _column(inputs: HybridDesign, column: Column, s_h: float) -> Iterator[HandOver]:
    section, storey = column.cage.column, column.storey
    member = f"Column C{column.mark} ({column.kind}), storey {storey + 1}"
    worst_first = (-column.cage.usage(column.P, column.M)).argsort(kind="stable")
    pairs = [(round(column.P[at] / KN, 1), round(column.M[at] / KNM, 1)) for at in worst_first]
    (P, M), *others = dict.fromkeys((float(P), float(M)) for P, M in pairs)
    table = " ".join(f"{P}:{M}" for P, M in others) or None
    note = "The loads of strength design are already divided by φ, and the worst load is first."
    yield onward.to_interaction(section, P, M, table, member, note)

    least, most = (round(float(P) / KN, 1) for P in (column.loads.min(), column.loads.max()))
    half = float(inputs.each.height[storey] - inputs.each.h_b[storey]) / 2
    kind = "elastic" if 0 < storey < inputs.n_storeys - 1 else "hinges"
    note = "The shear span is half the clear height."
    yield from onward.to_hinge(
        section, least, most, note, member, s_h=s_h, shear_span=half, column=kind
    )


def _wall(inputs: HybridDesign, wall: DesignedWall) -> Iterator[HandOver]:
    def section(storey: int, member: str, P: float, M: float, note: str) -> HandOver:
        values: dict[str, Value] = {
            **as_section(wall.sections[storey].layout),
            **{"f_c": inputs.f_c, "f_y": inputs.f_yv, "lambda_o": inputs.lambda_ov},
            **{"load_code": "S", "S": inputs.S, "clear_gap": inputs.clear_gap},
            **{"P": round(float(P) / KN, 1), "M_code": max(round(float(M) / KNM, 1), 1)},
            "h_w": float(inputs.each.height[storey:].sum()),
        }
        return HandOver("walls/section", values, f"Wall W{wall.kind.mark}, {member}", note)

    note = "The building finds the critical depth from its overall overstrength, not the wall's."
    for extreme, loads in ("least", wall.loads.least), ("greatest", wall.loads.greatest):
        yield section(0, f"base, {extreme} axial load", loads[0], wall.M_code[0, 0], note)
    note = (
        "The envelope is to be met by the ideal strength under dead load, so M_code is "
        f"{PHI_FLEXURE:g} times the envelope. No hinge forms here."
    )
    for storey in range(wall.hinge_storeys, inputs.n_storeys):
        M = PHI_FLEXURE * wall.M_env[storey : storey + 2].max()
        yield section(storey, f"storey {storey + 1}", wall.loads.dead[storey], M, note)
