"""The design of the whole building as numbers, which the sheet and the figures then show."""

from dataclasses import dataclass

from rcbook.codes.nzs3101_1982.grades import overstrength_factor
from rcbook.codes.nzs3101_1982.hybrid.analysis import Sway, sway
from rcbook.codes.nzs3101_1982.hybrid.provisions import hybrid_share
from rcbook.design.hybrid_frames.capacity_design import beams, columns
from rcbook.design.hybrid_frames.capacity_design.beams import Band, Beam, Floor
from rcbook.design.hybrid_frames.capacity_design.columns import Column, Demands
from rcbook.design.hybrid_frames.capacity_design.drafts import draft
from rcbook.design.hybrid_frames.capacity_design.inputs import HybridDesign
from rcbook.design.hybrid_frames.capacity_design.joints import Joint, design_joints
from rcbook.design.hybrid_frames.capacity_design.wall import DesignedWall, design_wall
from rcbook.mechanics import NotFound
from rcbook.members.beam.section import BeamSection
from rcbook.members.building.frame import gravity


@dataclass(frozen=True, eq=False)
class Members:
    sway: Sway
    k_psi: float
    lambda_ov: float
    floors: list[Floor]
    bands: list[Band]
    sections: list[BeamSection | None]
    beams: list[Beam]
    """One for each floor, or none if any floor has no section."""
    demands: list[Demands]
    """For each kind of frame. Empty without beams."""
    columns: list[Column]
    """Empty without beams, or if some section has no bars at all within the limits."""
    joints: list[Joint]
    walls: list[DesignedWall]
    """One for each kind, or none if there is a `failure`: one cannot bend under its load."""
    failure: NotFound | None


def design_members(inputs: HybridDesign) -> Members:
    lateral, loads = sway(inputs), gravity(inputs)
    code, k_psi, T_1 = lateral.design, float(hybrid_share(lateral.psi)), lateral.modes.periods[0]
    lambda_o = draft(overstrength_factor, inputs.f_y, inputs.lambda_o).detail
    lambda_ov = draft(overstrength_factor, inputs.f_yv, inputs.lambda_ov).detail
    floors = beams.elastic_floors(inputs, code, loads)
    bands = beams.design_bands(inputs, floors)
    sections = [section for band in bands for section in beams.sections(inputs, band)]
    built = [
        Beam(at, floors[at], band, section, lambda_o, inputs)
        for band in bands
        for at in band.floors
        if all(sections) and (section := sections[at])
    ]
    demands = [
        columns.demands(inputs, frame, built, (code, *each), k_psi, T_1)
        for frame, each in loads.items()
        if built
    ]
    uprights, joints = design_joints(built, columns.design_columns(inputs, demands, code))
    found = [design_wall(inputs, kind, lateral, lambda_ov, k_psi) for kind in inputs.wall_kinds]
    failure = next((each for each in found if isinstance(each, NotFound)), None)
    walls = [each for each in found if failure is None and not isinstance(each, NotFound)]
    return Members(
        lateral, k_psi, lambda_ov, floors, bands, sections, built, demands, uprights, joints,
        walls, failure,
    )  # fmt: skip
