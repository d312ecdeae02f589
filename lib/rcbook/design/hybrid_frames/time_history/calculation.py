"""The designed building under a record: the run, and whether it can be trusted."""

from typing import TypeAlias

from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import ASSUMPTION, STATICS
from rcbook.core.topic import Progress
from rcbook.core.working import Working
from rcbook.design.hybrid_frames import capacity_design
from rcbook.design.hybrid_frames.capacity_design import Members
from rcbook.design.hybrid_frames.time_history import demands
from rcbook.design.hybrid_frames.time_history.demands import Work
from rcbook.design.hybrid_frames.time_history.inputs import FREE_TIME, ShakenBuilding
from rcbook.design.hybrid_frames.time_history.model import Run, Unbuildable, designed_building, run
from rcbook.members.beam import span
from rcbook.members.ground_motion import ANALYSIS, describe
from rcbook.references import PAULAY_GOODSIR_1986 as PAPER

METHOD = Method(
    "Time history of a hybrid building",
    "NZS 3101:1982, after Paulay and Goodsir 1986",
    not_checked=(
        "Any other earthquake. One record in one direction is one sample, and no basis for design.",
        "Pinching, and loss of strength or stiffness. Real hinges dissipate less than these, and "
        "the building may drift further.",
        "Failure in shear, bond or the joints: members are never weakened by it.",
        "Hinges within a beam's span, the lengthening of hinges, and the rocking of a wall about "
        "its compressed end.",
        "Torsion, vertical shaking, flexible floors and foundations, and all that "
        "hybrid_frames/capacity_design leaves out.",
    ),
)
ENERGY_TOLERANCE = 0.01
_LEAST_INTENSITY = 0.95
_OVERSTATED = 1.1

HistorySheet: TypeAlias = Sheet[ShakenBuilding, Run | None]


def calculate(inputs: ShakenBuilding, progress: Progress | None = None) -> HistorySheet:
    """Design the building and shake it. Collapse and non-convergence are failed checks."""
    work = Working(METHOD, inputs)
    built = designed_building(inputs, _design(work))
    if isinstance(built, Unbuildable):
        work.rule("Buildable", f"{built.message} Nothing was shaken.", False, PAPER("§3"))
        return work.sheet(None)
    work.value("psi", "Wall shear ratio", built.members.sway.psi, "", PAPER("Eq. 10"))
    found = run(inputs, built, progress)
    _model(work, found)
    _outcome(work, found)
    demands.record(work, found)
    return work.sheet(found)


def _design(work: Work) -> Members:
    work.part("design", "The building as designed")
    sheet = capacity_design.calculate(work.inputs)
    failed = [check.name for check in sheet.checks if not check.passed]
    condition = "Every check of hybrid_frames/capacity_design passes"
    if failed:
        condition = f"hybrid_frames/capacity_design fails: {'; '.join(failed)}"
    work.rule("The 19 steps", condition, not failed, PAPER("§3"))
    for warning in sheet.warnings:
        if warning.code not in ("outside-validated-range", "input-unused"):
            work.warn(*warning)
    return sheet.detail.members


def _model(work: Work, found: Run) -> None:
    inputs, whole = work.inputs, work.inputs.ground_motion()
    work.part("model", "The model and the record")
    describe(work, whole, found.history.periods[0])
    for mode, period in enumerate(found.history.periods[:3], 1):
        work.value(f"T_{mode}", f"Elastic period of mode {mode}", period, "s", STATICS)
    applied = inputs.applied_motion()
    work.value("Delta_t", "Time step", applied.dt, "s", ANALYSIS)
    _length_used(work)
    _span_hinges(work, found)
    work.assume(
        "Members are elastic between rigid-plastic hinges at both faces. The loops are bilinear, "
        f"without pinching. Hardening is {100 * inputs.hardening:g}% of the section's stiffness, "
        "over a hinge half as long as the member is deep."
    )
    strength = "Every hinge yields at the ideal strength of its bars."
    if inputs.hinge_strength == "overstrength":
        strength = "The intended hinges yield at overstrength, and the rest at ideal strength."
    work.assume(f"{strength} A column's strength follows its axial load from step to step.")
    work.assume(
        f"Damping is {100 * inputs.damping:g}% of critical in each elastic mode, and stays so "
        "after yield. Gravity acts first, and the whole seismic weight causes P-delta."
    )


def _length_used(work: Work) -> None:
    """A run that leaves out strong shaking has not seen the record's demands."""
    whole = work.inputs.ground_motion()
    used = whole.until(work.inputs.duration or whole.duration)
    if used.duration == whole.duration:
        work.note(f"The building is followed for {FREE_TIME} s after the record ends.")
        return
    share = (used.accelerations**2).sum() / (whole.accelerations**2).sum()
    work.value("I_used", "Share of the record's Arias intensity that is used", share, "%", ANALYSIS)
    condition = f"The part used holds the peak, and I_used ≥ {_LEAST_INTENSITY:.0%}"
    kept = bool(share >= _LEAST_INTENSITY) and used.peak == whole.peak
    work.rule("Enough of the record", condition, kept, ASSUMPTION)
    work.warn(
        "record-shortened", f"Only the first {used.duration:g} s of {whole.duration:g} s are used."
    )


def _span_hinges(work: Work, found: Run) -> None:
    inputs, worst = work.inputs, 1.0
    w = inputs.beam_loads[0] + inputs.seismic_live / 100 * inputs.beam_loads[1]
    for beam in found.built.members.beams:
        sag, hog = beam.section.sagging.M, beam.section.hogging.M
        real = span.mechanism(inputs.clear_span, w, sag, hog)
        worst = max(worst, (sag + hog) / max(real.right - real.left, 1))
    if worst > _OVERSTATED:
        work.warn(
            "hinge-in-span",
            "Gravity load would move a sagging hinge into the span, where the model has none. It "
            f"gives some beams {worst:.2f} times their real strength in sway, and may understate "
            "drift and rotation.",
        )


def _outcome(work: Work, found: Run) -> None:
    history, limit = found.history, work.inputs.collapse_drift
    stop, end = history.stop, history.times[-1]
    work.part("run", "The run")
    work.value("t_end", "Time reached", end, "s", ANALYSIS)
    if stop and stop.cause == "no convergence":
        work.rule("Convergence", f"No equilibrium was found at {stop.time:.2f} s", False, ANALYSIS)
    elif stop:
        storey = history.drifts.argmax() + 1
        how = f"storey {storey} drifts past {limit:g}%" if stop.time else "its weight topples it"
        work.rule("No collapse", f"Collapse at {stop.time:.2f} s: {how}", False, ASSUMPTION)
    else:
        work.rule("Convergence", "Every step is in equilibrium", True, ANALYSIS)
        work.rule("No collapse", f"No storey drifts past {limit:g}%", True, ASSUMPTION)
    energy = history.energy
    work.value("E_in", "Energy put in by the ground", energy.input[-1], "kN·m", ANALYSIS)
    work.value("E_h", "Taken by the hinges", energy.hinges[-1], "kN·m", ANALYSIS)
    work.value("E_d", "Taken by damping", energy.damping[-1], "kN·m", ANALYSIS)
    meaning = "Greatest imbalance of energy, over the greatest input"
    work.value("e_E", meaning, energy.error, "%", ANALYSIS)
    if stop:
        work.warn(
            "run-stopped",
            f"The run stopped at {stop.time:.2f} s: {stop.cause}. Demands are only those up to "
            "then, and are not checked.",
        )
    else:
        condition = "e_E ≤ 1%, or else shorten `time_step`"
        work.check("Energy balance", condition, energy.error, ENERGY_TOLERANCE, "%", ANALYSIS)
