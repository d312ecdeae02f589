"""All the bars of the building, as a schedule."""

from collections.abc import Sequence
from dataclasses import dataclass

from rcbook.codes.nzs3101_1982.hybrid.response import as_csv
from rcbook.core.entries import Cell, Table
from rcbook.design.hybrid_frames.capacity_design.beam_steps import Stirrups
from rcbook.design.hybrid_frames.capacity_design.columns import Column
from rcbook.design.hybrid_frames.capacity_design.drafts import Work, runs
from rcbook.design.hybrid_frames.capacity_design.inputs import HybridDesign, bars_of
from rcbook.design.hybrid_frames.capacity_design.members import Members
from rcbook.members.wall.hoops import HoopedEnd


@dataclass(frozen=True, eq=False)
class Design:
    """The members, and the steel across them. A list is empty where a step was not reached."""

    members: Members
    stirrups: list[Stirrups]
    hoops: dict[Column, float]
    webs: list[list[float]]
    """The spacing of the horizontal bars, by kind of wall and storey."""
    ends: list[HoopedEnd]

    def main_bars(self, inputs: HybridDesign) -> dict[str, list[str]]:
        """By member and level. The user's own are starred."""
        beams = [
            f"{s.top} / {s.bottom}{_star(inputs, 'beam_bars', at)}" if s else "none suit"
            for at, s in enumerate(self.members.sections)
        ]
        found = {"Beams": beams}
        for column in self.members.columns:
            star = _star(inputs, "column_bars", column.storey, column.mark)
            found.setdefault(f"C{column.mark}", []).append(f"{column.cage.bars}{star}")
        for wall in self.members.walls:
            found[f"W{wall.kind.mark}"] = [
                str(section.layout.end_bars[0])
                + _star(inputs, "wall_bars", at * (at >= wall.hinge_storeys), wall.kind.mark)
                for at, section in enumerate(wall.sections)
            ]
        return found


def _star(inputs: HybridDesign, table: str, level: int, mark: int = 0) -> str:
    return "*" * any(inputs.chosen(table, level, mark))


def record(work: Work, design: Design) -> None:
    work.part("bars", "Schedule of bars")
    work.note(
        "A size without a unit is in mm. Columns and joints have a hoop or tie at every bar. A "
        "star marks a member with some of your own bars. To replace any bar or spacing, give it a "
        "row in `beam_bars`, `column_bars`, `wall_bars` or `joint_hoops`."
    )
    tables = [*_beams(work.inputs, design), *_columns(work.inputs, design)]
    tables += _walls(work.inputs, design)
    lines: list[Sequence[str]] = []
    for table in tables:
        work.table(table)
        rows = [[str(cell or "").replace("–", " to ") for cell in row] for row in table.rows]
        lines += [[table.title], table.columns, *rows, []]
    if tables:
        work.attach("bars.csv", "The schedule of bars", as_csv(lines))


def _beams(inputs: HybridDesign, design: Design) -> list[Table]:
    rows: list[list[Cell]] = [
        [
            f"{beam.section.b_w:g} × {beam.section.h_b:g}{_star(inputs, 'beam_bars', beam.floor)}",
            *map(str, (beam.section.top, beam.section.bottom, inputs.legs)),
            *map(round, stirrups),
        ]
        for beam, stirrups in zip(design.members.beams, design.stirrups, strict=True)
    ]
    heads = ["Floors", "Size", "Top", "Bottom", "Stirrups", "Spacing at ends", "Spacing between"]
    return [Table("Beams", heads, runs(rows))] * bool(rows)


def _columns(inputs: HybridDesign, design: Design) -> list[Table]:
    joints = {
        joint.below: joint.hoops
        + _star(inputs, "joint_hoops", joint.below.storey, joint.below.mark)
        for joint in design.members.joints
    }
    kinds: dict[str, list[list[Cell]]] = {}
    for column, s_h in design.hoops.items():
        bars, star = column.cage.column, _star(inputs, "column_bars", column.storey, column.mark)
        legs = f"{bars_of(bars.bars_b, inputs.d_h, inputs.f_yh)} at {s_h:g}"
        grid = f"{bars.bars_b} × {bars.bars_h}"
        row = [f"{bars.b:g} × {bars.h:g}{star}", str(column.cage.bars), grid, legs]
        title = f"Column C{column.mark}: {column.kind}"
        kinds.setdefault(title, []).append([*row, joints.get(column)])
    heads = ["Storeys", "Size", "Bars", "Across × along", "Legs in the end regions", "Joint above"]
    return [Table(title, heads, runs(rows)) for title, rows in kinds.items()]


def _walls(inputs: HybridDesign, design: Design) -> list[Table]:
    tables, marks = [], design.main_bars(inputs)
    for wall, spacings, end in zip(design.members.walls, design.webs, design.ends, strict=True):
        mark = f"W{wall.kind.mark}"
        hoops = f"{end.hoops.legs} at {end.hoops.s_h:g}, over {end.length:.0f}"
        rows: list[list[Cell]] = [
            [
                f"{wall.kind.l_w:g} × {section.wall.shape.b_w:g}",
                marks[mark][at],
                f"{section.layout.web_bars} at {section.layout.web_pitch:.0f}",
                f"{section.layout.web_bars} at {s_w:g}",
                hoops if at < wall.hinge_storeys else None,
            ]
            for at, (section, s_w) in enumerate(zip(wall.sections, spacings, strict=True))
        ]
        heads = ["Storeys", "Size", "At each end", "Vertical mesh", "Horizontal bars", "Hoops"]
        tables.append(Table(f"Wall {mark}", heads, runs(rows)))
    return tables
