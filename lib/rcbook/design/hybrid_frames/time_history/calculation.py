"""The designed building under its records: the run, and whether it can be trusted."""

from typing import TypeAlias

from rcbook.codes.nzs3101_1982.hybrid import response
from rcbook.core.entries import Cell, Table
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import ASSUMPTION, STATICS
from rcbook.core.topic import Progress
from rcbook.core.working import Working
from rcbook.design.hybrid_frames import capacity_design
from rcbook.design.hybrid_frames.capacity_design import Members
from rcbook.design.hybrid_frames.time_history import demands
from rcbook.design.hybrid_frames.time_history.demands import Work
from rcbook.design.hybrid_frames.time_history.inputs import FREE_TIME, ShakenBuilding
from rcbook.design.hybrid_frames.time_history.model import Built, Runs, run_all, why_unbuildable
from rcbook.mechanics.dynamics import GRAVITY, Record
from rcbook.members.beam import span
from rcbook.members.ground_motion import ANALYSIS, describe, warn_about
from rcbook.references import PAULAY_GOODSIR_1986 as PAPER

METHOD = Method(
    "Time history of a hybrid building",
    "NZS 3101:1982, after Paulay and Goodsir 1986",
    not_checked=(
        "Any other earthquake. Each record is one sample, in one direction.",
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

HistorySheet: TypeAlias = Sheet[ShakenBuilding, Runs | None]


def calculate(inputs: ShakenBuilding, progress: Progress | None = None) -> HistorySheet:
    """Design the building and shake it. Collapse and non-convergence are failed checks."""
    work = Working(METHOD, inputs)
    members = _design(work)
    if reason := why_unbuildable(members):
        work.rule("Buildable", f"{reason} Nothing was shaken.", False, PAPER("§3"))
        return work.sheet(None)
    work.value("psi", "Wall shear ratio", members.sway.psi, "", PAPER("Eq. 10"))
    found = run_all(Built(inputs, members), progress)
    _model(work, found)
    _suite(work, found)
    _outcome(work, found)
    demands.record(work, found)
    return work.sheet(found)


def _design(work: Work) -> Members:
    work.part("design", "The building as designed")
    sheet = capacity_design.calculate(work.inputs)
    failed = [check.name for check in sheet.checks if not check.passed]
    condition = "Every check of the capacity design passes"
    if failed:
        condition = f"The capacity design fails: {'; '.join(failed)}"
    work.rule("The 19 steps", condition, not failed, PAPER("§3"), label="Design by the 19 steps")
    known = work.sheet().warnings
    for warning in (each for each in sheet.warnings if each not in known):
        work.warn(*warning)
    if site := work.inputs.loading:
        response.assume_todays_load(work, site)
    response.hand_on(work, work.inputs)
    return sheet.detail.members


def _model(work: Work, found: Runs) -> None:
    inputs, run = work.inputs, found.worst
    work.part("model", "The model and the record")
    if len(found.each) > 1:
        work.note("The record described is the one that works a wall hardest in shear.")
    T_1 = run.history.periods[0]
    describe(work, run.record, T_1)
    for other in (each for each in found.each if each is not run):
        warn_about(work, other.record, T_1)
    for mode, period in enumerate(run.history.periods[:3], 1):
        work.value(f"T_{mode}", f"Elastic period of mode {mode}", period, "s", STATICS)
    work.value("Delta_t", "Time step", inputs.applied(run.record).dt, "s", ANALYSIS)
    _length_used(work, [each.record for each in found.each])
    _span_hinges(work, found)
    _twist(work, found)
    if inputs.modelled_frames != inputs.frame_kinds:
        work.warn(
            "end-frames-not-modelled",
            "The building is too large for its end frames to be modelled apart, so they are taken "
            "as inner frames. Their columns may yield sooner.",
        )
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


def _length_used(work: Work, records: list[Record]) -> None:
    """A run that leaves out strong shaking has not seen the record's demands."""
    cut = [(whole, whole.until(work.inputs.duration or whole.duration)) for whole in records]
    cut = [(whole, used) for whole, used in cut if used.duration < whole.duration]
    if not cut:
        work.note(f"The building is followed for {FREE_TIME} s after a record ends.")
        return
    share = min(
        (used.accelerations**2).sum() / (whole.accelerations**2).sum() for whole, used in cut
    )
    work.value("I_used", "Least share of a record's Arias intensity used", share, "%", ANALYSIS)
    condition = f"The part used holds the peak, and I_used ≥ {_LEAST_INTENSITY:.0%}"
    kept = bool(share >= _LEAST_INTENSITY) and all(used.peak == whole.peak for whole, used in cut)
    work.rule("Enough of the record", condition, kept, ASSUMPTION)
    longest = max(whole.duration for whole, _ in cut)
    message = f"Only the first {work.inputs.duration:g} s of {longest:g} s are used."
    work.warn("record-shortened", message)


def _span_hinges(work: Work, found: Runs) -> None:
    inputs, worst = work.inputs, 1.0
    dead, live = inputs.beam_loads(inputs.frame_kinds[0])
    loads = dead + inputs.seismic_live / 100 * live
    for beam, w, l_n in zip(found.built.members.beams, loads, inputs.clear_spans, strict=True):
        sag, hog = beam.section.sagging.M, beam.section.hogging.M
        real = span.mechanism(l_n.max(), w, sag, hog)
        worst = max(worst, (sag + hog) / max(real.right - real.left, 1))
    if worst > _OVERSTATED:
        work.warn(
            "hinge-in-span",
            "Gravity load would move a sagging hinge into the span, where the model has none. It "
            f"gives some beams {worst:.2f} times their real strength in sway, and may understate "
            "drift and rotation.",
        )


def _twist(work: Work, found: Runs) -> None:
    """Strength that was put in for twist would otherwise count as a margin."""
    sway = found.built.members.sway
    factor = (sway.twisted.wall_moments[:, 0, 0] / sway.code.wall_moments[:, 0, 0]).max()
    if work.inputs.accidental and factor > _OVERSTATED:
        work.warn(
            "twist-not-modelled",
            f"The walls were designed for up to {factor:.2f} times their share of the load, to "
            "allow for twist. These runs have none, so they flatter the outer walls and frames.",
        )


def _suite(work: Work, found: Runs) -> None:
    inputs = work.inputs
    work.part("suite", "The suite of records")
    if inputs.loading and found.scaling:
        inputs.loading.check_suite(work, found.scaling)
        if inputs.scale != 1:
            condition = "`scale`, which multiplies the code's factors, is at least 1"
            work.rule(
                "Records at full scale", condition, inputs.scale > 1, inputs.loading.reference()
            )
    else:
        work.note(
            "Without a `code` there is no spectrum, so records are multiplied only by `scale`."
        )
    rows: list[list[Cell]] = []
    for run in found.each:
        usage = run.shear_usage.max(axis=0)
        numbers = run.record.peak / GRAVITY, 100 * run.drifts.max(), usage[0], usage.max()
        name = run.record.name + " (stopped)" * bool(run.history.stop)
        rows.append([name, *response.decimals(numbers), int(usage.argmax()) + 1])
    heads = ["Record", "Peak, g", "Drift, %", "Wall shear: base", "Worst storey's", "That storey"]
    note = "Wall shears are the peak over the design value."
    work.table(Table("The response to each record", heads, rows, note))
    if len(found.each) > 1:
        which = "mean over the records, as the code allows" if found.by_mean else "worst record's"
        work.note(f"Each demand that follows is the {which}.")


def _outcome(work: Work, found: Runs) -> None:
    history, limit = found.worst.history, work.inputs.collapse_drift
    stop, end = history.stop, history.times[-1]
    work.part("run", "The run")
    if len(found.each) > 1:
        work.note(f"Times and energies are those under {found.worst.record.name}.")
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
    work.value("E_h", "Energy taken by the hinges", energy.hinges[-1], "kN·m", ANALYSIS)
    work.value("E_d", "Energy taken by damping", energy.damping[-1], "kN·m", ANALYSIS)
    meaning = "Greatest imbalance of energy, over the greatest input"
    error = max(run.history.energy.error for run in found.each)
    work.value("e_E", meaning, error, "%", ANALYSIS)
    if stop:
        work.warn(
            "run-stopped",
            f"The run stopped at {stop.time:.2f} s: {stop.cause}. Demands are only those up to "
            "then, and are not checked.",
        )
    else:
        condition = "e_E ≤ 1%, or else shorten `time_step`"
        work.check("Energy balance", condition, error, ENERGY_TOLERANCE, "%", ANALYSIS)
