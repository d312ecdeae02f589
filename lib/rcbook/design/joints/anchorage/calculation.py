"""The anchorage of both bar groups, by five criteria. The chosen one gives the verdict."""

from dataclasses import dataclass, replace
from math import floor
from typing import TypeAlias

from rcbook.codes import bar_bond
from rcbook.codes.bar_bond import BROOKE, CRITERIA, ThroughBar
from rcbook.codes.nzs3101_1982.beams.provisions import bar_force
from rcbook.core.entries import Cell, Table
from rcbook.core.equation import equation
from rcbook.core.maths import Real, pi
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import ASSUMPTION, GEOMETRY
from rcbook.core.working import Working
from rcbook.design.joints.anchorage.database import REQUIRED_DRIFT, failure_drift
from rcbook.design.joints.anchorage.inputs import TESTED_DEPTH_RATIOS, AnchorageJoint
from rcbook.references import BROOKE_INGHAM_2013

METHOD = Method(
    "Beam bar anchorage at an interior joint",
    "Brooke and Ingham 2013",
    not_checked=(
        "Joint shear and confinement. Tests that failed in shear were left out of the criterion.",
        "Column bars, hooks at exterior joints, and bundled, plain or coated bars.",
        "Slab bars: count those that yield with the top bars in the bottom group’s `beta`, but "
        "not in the top group’s. The opposite group takes 1/`beta`, so run each as its own case.",
        "The codes’ other conditions, such as their limits on the grade of steel.",
    ),
)

MOST_AXIAL_CREDIT = 0.6
_CRUSHING = 0.85
_LEAST_OVERSTRENGTH = 1.2
_TOP_CAST_BEAM = 360
"""A beam this deep has 300 mm of concrete under top bars with ordinary cover."""


@dataclass(frozen=True)
class Detail:
    bar: ThroughBar
    other_bar: ThroughBar
    other_d_b: float
    utilisations: dict[str, float]
    """Demand over capacity of the user's bar, by criterion."""


AnchorageSheet: TypeAlias = Sheet[AnchorageJoint, Detail]


_PULL = replace(
    bar_force.named("T_bar", "Pull on the bar at one face", lambda_o="alpha_o", A_s="A_b"),
    source=BROOKE_INGHAM_2013("Eq. 1"),
)


@equation("C_bar", "kN", BROOKE_INGHAM_2013("Eqs. 12, 14"))
def bar_push(alpha_s: Real, T_bar: Real) -> Real:
    """Push on the bar at the other face."""
    return (alpha_s - 1) * T_bar


@equation("u_b_req", "MPa", BROOKE_INGHAM_2013("Eq. 6"))
def bond_needed(T_bar: Real, C_bar: Real, d_b: Real, h_c: Real) -> Real:
    """Average bond stress needed to hold both."""
    return (T_bar + C_bar) / (pi * d_b * h_c)


@equation("h_c_min", "mm", GEOMETRY)
def least_depth(n: Real, d_b: Real) -> Real:
    """Least column depth."""
    return n * d_b


def calculate(joint: AnchorageJoint) -> AnchorageSheet:
    """Check the bond of the given bar, and of the largest bar of the opposite group."""
    code = f"{CRITERIA[joint.criterion].name}, as given by {METHOD.code}"
    work = Working(METHOD if joint.criterion == BROOKE.key else replace(METHOD, code=code), joint)
    work.part("proposed", "Brooke and Ingham’s criterion")
    bar = _bar(work)
    ratios = {BROOKE.key: BROOKE.record(work, bar)}
    A_b = work.value("A_b", "Area of the bar", pi / 4 * joint.d_b**2, "mm²", GEOMETRY)
    T_bar = work.step(_PULL, joint.alpha_o, joint.f_y, A_b)
    C_bar = work.step(bar_push, bar_bond.brooke_force(joint.alpha_o, joint.beta), T_bar)
    work.step(bond_needed, T_bar, C_bar, joint.d_b, joint.h_c)

    work.part("codes", "Four codes")
    work.note(
        "The codes are as Brooke and Ingham tabulate them, not from the standards. Their table "
        "heads NZS 3101 with 1995, and their text with 2006."
    )
    ratios |= {key: each.record(work, bar) for key, each in CRITERIA.items() if key not in ratios}

    other_bar = bar._replace(beta=1 / joint.beta, alpha_t=_casting_factor(joint.other_top_cast))
    utilisations = {key: ratio * joint.d_b / joint.h_c for key, ratio in ratios.items()}
    detail = Detail(bar, other_bar, joint.other_d_b or joint.d_b, utilisations)
    _verdict(work, detail, ratios)
    if joint.tested:
        _test_result(work)
    return work.sheet(detail)


def _casting_factor(top_cast: bool) -> float:
    return bar_bond.TOP_CAST_FACTOR if top_cast else 1.0


def _bar(work: Working[AnchorageJoint]) -> ThroughBar:
    joint, source = work.inputs, BROOKE.source
    meaning = "Factor for a top-cast bar" if joint.top_cast else "The bar is not top-cast"
    alpha_t = work.value("alpha_t", meaning, _casting_factor(joint.top_cast), "", source)
    meaning = "Factor for two-way loading" if joint.two_way else "The joint is loaded one way"
    factor = bar_bond.TWO_WAY_FACTOR if joint.two_way else 1.0
    alpha_f = work.value("alpha_f", meaning, factor, "", source)
    nu = joint.axial_ratio
    if nu > MOST_AXIAL_CREDIT:
        meaning = "Most axial compression credited: the codes’ gains are tabulated without a limit"
        nu = work.value("nu_max", meaning, MOST_AXIAL_CREDIT, "", ASSUMPTION)
    if joint.axial_ratio > _CRUSHING:
        condition = f"The axial load is at most {_CRUSHING:g} f_c A_g, which crushes the concrete"
        work.rule("Axial compression", condition, False, label="Axial compression on the column")
    if joint.alpha_o < _LEAST_OVERSTRENGTH and not joint.tested:
        work.warn(
            "overstrength-low",
            f"`alpha_o` is {joint.alpha_o:g}, but bars in a hinge harden: EN 1998-1 takes 1.2, "
            "and NZS 3101:1982 at least 1.25. The given factor is used.",
        )
    if joint.h_b >= _TOP_CAST_BEAM and not (joint.top_cast or joint.other_top_cast):
        work.warn(
            "no-top-cast-bar",
            f"Neither group is marked as top-cast in a beam {joint.h_b:g} mm deep. That holds "
            "only if less than 300 mm of fresh concrete is placed under the top bars.",
        )
    return ThroughBar(joint.f_c, joint.f_y, joint.alpha_o, nu, joint.beta, alpha_t, alpha_f)


def _verdict(work: Working[AnchorageJoint], detail: Detail, ratios: dict[str, float]) -> None:
    joint = work.inputs
    chosen = CRITERIA[joint.criterion]
    work.part("depth", f"Column depth, by {chosen.name}")
    others = {key: float(each.depth_ratio(detail.other_bar)) for key, each in CRITERIA.items()}
    h_c_min = work.step(least_depth, ratios[chosen.key], joint.d_b)
    terms = "h_c_min ≤ h_c", h_c_min, joint.h_c, "mm", chosen.source
    work.check("Bar anchorage", *terms, label="Bond length of this bar")
    meaning = (
        f"Least h_c/d_b of the opposite group, with β = {detail.other_bar.beta:.3g} and "
        f"alpha_t = {detail.other_bar.alpha_t:g}"
    )
    n_other = work.value("n_other", meaning, others[chosen.key], "", chosen.source)
    depth = least_depth.named("h_c_other", "Least column depth for that group", n="n_other")
    h_c_other = work.step(depth, n_other, detail.other_d_b)
    terms = "h_c_other ≤ h_c", h_c_other, joint.h_c, "mm", chosen.source
    work.check("Opposite bars", *terms, label="Bond length of the opposite bars")

    rows: list[list[Cell]] = [
        [
            each.name,
            round(ratios[key], 1),
            round(ratios[key] * joint.d_b),
            floor(10 * joint.h_c / ratios[key]) / 10,
            _hundredths(detail.utilisations[key]),
            _hundredths(others[key] * detail.other_d_b / joint.h_c),
        ]
        for key, each in CRITERIA.items()
    ]
    columns = ["Least h_c/d_b", "Least h_c, mm", "Largest d_b, mm", "Demand/capacity", "Opposite"]
    work.table(
        Table(
            "The five criteria",
            ["Criterion", *columns],
            rows,
            "The last column is demand over capacity for the opposite group.",
        )
    )

    low, high = TESTED_DEPTH_RATIOS
    if not low <= (provided := joint.h_c / joint.d_b) <= high:
        work.warn(
            "depth-ratio-outside-tests",
            f"h_c/d_b is {provided:.1f}, outside the {low:g} to {high:g} of the tests.",
        )
    proposed = max(ratios[BROOKE.key] * joint.d_b, others[BROOKE.key] * detail.other_d_b)
    if max(h_c_min, h_c_other) <= joint.h_c < proposed:
        work.warn(
            "fails-proposed-criterion",
            f"{chosen.name} accepts these bars, but Brooke and Ingham’s criterion needs a column "
            f"{proposed:.0f} mm deep.",
        )


def _hundredths(utilisation: float) -> float:
    """A failure is never rounded down to 1."""
    return round(max(utilisation, 1.01) if utilisation > 1 else utilisation, 2)


def _test_result(work: Working[AnchorageJoint]) -> None:
    work.part("drift", "Failure drift in a test")
    work.steps(failure_drift)
    condition, least = f"{REQUIRED_DRIFT:g}% ≤ theta_failure", REQUIRED_DRIFT / 100
    source = BROOKE_INGHAM_2013("ultimate limit state")
    work.check("Failure drift", condition, least, work["theta_failure"], "%", source)
