"""Each stage of construction: the span with its supports and load, over its section's stresses."""

from rcbook.design.precast_u_beams.composite_beam.calculation import CompositeSheet
from rcbook.figures import mechanism
from rcbook.figures.drawing import BEYOND, CONCRETE, DIMENSION, OTHER_BAR, Drawing, Pen
from rcbook.figures.exhibit import Exhibit, Figure
from rcbook.figures.style import BLUE, RED, SOFT
from rcbook.members.u_beam.drawing import CAST, SHELL

_WET = CAST._replace(fill="#efece4", dash="dash")
_PROP = Pen(SOFT, 3.0)
_SIGNS = "Stresses are in MPa, compression blue and tension red, at one scale for every stage."


class _Stage:
    """The span is to scale along its length. The section under it is enlarged."""

    def __init__(self, sheet: CompositeSheet) -> None:
        self.sheet, self.beam, self.section = sheet, sheet.inputs, sheet.detail.section
        self.l_n = self.beam.l_n
        self.drawing = Drawing(1.15 * self.l_n)
        self.tick = self.drawing.tick
        self.rise = min(1.0, 7 * self.tick / self.beam.h_b)
        self.scale = min(25 * self.tick / self.beam.h_b, 17 * self.tick / self.beam.b_w)
        self.foot = -13 * self.tick - self.scale * self.beam.h_b
        fibres = ("top", "soffit")
        names = [f"f_{y}_{at}" for y in fibres for at in ("end", "mid", "build", "service")]
        greatest = max(abs(sheet[name]) for name in (*names, "f_core_service", "f_foot_service"))
        self.per_MPa = 13 * self.tick / greatest

    def span(self, core: Pen | None, load: str, cuts: list[float]) -> None:
        drawing, beam, tick = self.drawing, self.beam, self.tick
        top = self.rise * (beam.h_b if core else beam.h_shell)
        if core:
            drawing.rectangle(core, 0, 0, self.l_n, top)
            for face, way in (0, -1), (self.l_n, 1):
                height = top + 5 * tick if core is CAST else 0
                drawing.rectangle(CAST, face, -7 * tick, face + way * 5 * tick, height)
        else:
            for x in 0, self.l_n:
                drawing.polygon(DIMENSION, (x, 0), (x - tick, -2 * tick), (x + tick, -2 * tick))
        drawing.rectangle(SHELL, -tick, 0, self.l_n + tick, self.rise * beam.h_shell)
        for _, y in self.section.shell.rows:
            drawing.line(Pen(BLUE), (-tick, self.rise * y), (self.l_n + tick, self.rise * y))
        mechanism.line_load(drawing, 0, self.l_n, top, 17)
        drawing.label((self.l_n / 2, top + 5 * tick), load, "top center", RED)
        for x, letter in zip(cuts, "AB", strict=False):
            drawing.line(BEYOND, (x, top), (x, -3 * tick))
            drawing.label((x, -3 * tick), letter, "bottom center", SOFT)

    def cut(self, core: Pen | None) -> None:
        drawing, section, x = self.drawing, self.section, 6 * self.tick

        def placed(*points: tuple[float, float]) -> list[tuple[float, float]]:
            return [(x + self.scale * a, self.foot + self.scale * y) for a, y in points]

        if core:
            drawing.polygon(core, *placed(*section.filling.outline))
            if section.core.h_f:
                wing = min(section.b_f, 1.3 * section.shell.b) / 2
                left = -section.shell.mouth / 2 if self.beam.shape == "L" else -wing
                near, far = placed((left, section.underside), (wing, section.h_b))
                drawing.rectangle(core, *near, *far)
        drawing.polygon(SHELL, *placed(*section.shell.shape.outline))
        for at in placed(*section.shell.places()):
            drawing.circle(OTHER_BAR, at, 0.6 * self.tick, 8)

    def stresses(self, share: float, title: str, *points: tuple[float, float]) -> None:
        """Two stresses with their heights above the soffit, drawn at a share of the span."""
        low, high = ((f, self.foot + self.scale * y) for f, y in points)
        mechanism.stress_diagram(self.drawing, share * self.l_n, self.per_MPa, low, high)
        at = share * self.l_n + 2 * self.tick, self.foot - 2.5 * self.tick
        self.drawing.label(at, title, "bottom center")

    def in_shell(self, share: float, title: str, key: str) -> None:
        soffit, top = self.sheet[f"f_soffit_{key}"], self.sheet[f"f_top_{key}"]
        self.stresses(share, title, (soffit, 0), (top, self.beam.h_shell))

    def figure(self) -> Figure:
        self.drawing.label((0, self.foot - 6 * self.tick), "")
        return self.drawing.figure(410, left=24, right=24)


def at_transfer(sheet: CompositeSheet) -> Figure:
    stage = _Stage(sheet)
    near = min(sheet["l_t"] - stage.beam.seating, stage.l_n / 2)
    load = f"The shell’s own weight, {sheet['w_shell']:.1f} kN/m"
    stage.span(None, load, [near, stage.l_n / 2])
    stage.cut(None)
    stage.in_shell(0.42, "At A, where the\nprestress is first whole", "end")
    stage.in_shell(0.78, "At B, midspan", "mid")
    return stage.figure()


def in_construction(sheet: CompositeSheet) -> Figure:
    stage, worst = _Stage(sheet), sheet.detail.building
    beam, drawing, tick = stage.beam, stage.drawing, stage.tick
    load = f"Wet core, floor and workers, {sheet['w_added']:.1f} kN/m"
    stage.span(_WET, load, [worst.x - beam.seating])
    props = [n * sheet["l_bay"] - beam.seating / 2 for n in range(1, beam.props + 1)]
    for x in props + [2 * tick, stage.l_n - 2 * tick] * beam.end_props:
        drawing.line(_PROP, (x, 0), (x, -7 * tick))
    drawing.line(CONCRETE._replace(fill=""), (0, -7 * tick), (stage.l_n, -7 * tick))
    stage.cut(_WET)
    ends = 0, beam.h_shell
    stage.stresses(
        0.42, "Prestress alone,\nafter losses",
        *((worst.section.stress(y, 0, worst.share), y) for y in ends),
    )  # fmt: skip
    stage.in_shell(0.78, f"At A, under\n{sheet['M_build']:.1f} kN·m", "build")
    return stage.figure()


def in_service(sheet: CompositeSheet) -> Figure:
    stage, beam = _Stage(sheet), sheet.inputs
    load = f"All the dead and live load, {sheet['w_D'] + beam.w_live:.1f} kN/m"
    stage.span(CAST, load, [stage.l_n / 2])
    stage.cut(CAST)
    stage.in_shell(0.42, "At A, in the shell", "service")
    core = (sheet["f_foot_service"], beam.t_flange), (sheet["f_core_service"], beam.h_b)
    stage.stresses(0.78, "At A, in the core", *core)
    return stage.figure()


EXHIBITS = (
    Exhibit("at_transfer", at_transfer, f"The strands are released. {_SIGNS}", after="transfer"),
    Exhibit(
        "in_construction",
        in_construction,
        f"The shell alone carries the load, with any props. It sags most at A. {_SIGNS}",
        after="construction",
    ),
    Exhibit(
        "in_service",
        in_service,
        f"The shell keeps its earlier stresses, and the core starts from none. {_SIGNS}",
        after="service",
    ),
)
