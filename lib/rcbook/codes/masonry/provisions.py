"""What masonry walls and frames share: strength factors, shear steel and upper limits."""

from dataclasses import replace
from typing import Any, ParamSpec

from rcbook.codes.nzs3101_1982.beams.provisions import dependable_moment
from rcbook.codes.recording import warn_of_given
from rcbook.core.equation import Equation, equation
from rcbook.core.maths import Real, maximum, minimum
from rcbook.core.sources import ASSUMPTION, GIVEN
from rcbook.core.working import Working
from rcbook.references import PRIESTLEY_MASONRY_1986 as PRIESTLEY

P = ParamSpec("P")

CODE = "Priestley 1986, after the New Zealand masonry code of 1984"
PHI_SHEAR = 0.8
"""Where the shear does not come from capacity design."""
MOST_DUCTILITY = 4.0
"""The tested wall with plates and the tested frame held here, and broke up at about 6."""


def restated(provision: Equation[P], place: str) -> Equation[P]:
    """A provision for concrete that the masonry paper also gives, cited to it."""
    return replace(provision, source=PRIESTLEY(place))


DEPENDABLE = restated(dependable_moment, "§3.1").named("M_dep", phi="phi_f")


@equation("phi_f", "", PRIESTLEY("§3.1"))
def flexure_factor(N_u: Real, f_m: Real, A_g: Real) -> Real:
    """Strength reduction factor for flexure."""
    return maximum(0.85 - 2 * maximum(N_u, 0) / (f_m * A_g), 0.65)


@equation("d", "mm", PRIESTLEY("after Eq. 9"))
def effective_depth(l_w: Real) -> Real:
    """Effective depth with distributed bars."""
    return 0.8 * l_w


@equation("A_v", "mm²", PRIESTLEY("Eq. 9"))
def shear_steel(V_D: Real, s: Real, phi_s: Real, f_yh: Real, d: Real) -> Real:
    """Bars needed within one spacing to carry the whole shear."""
    return V_D * s / (phi_s * f_yh * d)


@equation("v_max", "MPa", ASSUMPTION)
def hinge_stress_limit(f_m: Real) -> Real:
    """Greatest shear stress where masonry hinges."""
    return minimum(0.15 * f_m, 1.8)


@equation("v_max", "MPa", ASSUMPTION)
def elastic_stress_limit(f_m: Real) -> Real:
    """Greatest shear stress where masonry does not hinge."""
    return minimum(0.2 * f_m, 2.4)


def check_tested_ductility(work: Working[Any], mu: float) -> None:
    """A rule, not a ratio: most designs count on exactly the limit."""
    work.assume(
        f"No ductility above {MOST_DUCTILITY:g} is relied on. At about 6 the bars of the tested "
        "wall and frame buckled, which a limit on the masonry's strain does not foresee."
    )
    condition = f"μ is {mu:g}, and may be at most {MOST_DUCTILITY:g}"
    work.rule(
        "Tested ductility",
        condition,
        mu <= MOST_DUCTILITY,
        label="Ductility within that of the tests",
    )


def doubt_tension(work: Working[Any], P_e: float, P_max: float | None) -> None:
    if P_e < 0 and P_max is None:
        work.warn(
            "greatest-load-assumed",
            "`P_e` is a tension, and `P_max` is blank. The return sway will compress this member, "
            "and that may govern: give the load as `P_max`.",
        )


def stress_limit(
    work: Working[Any], name: str, f_m: float, given: float | None, hinges: bool
) -> float:
    """Record the shear stress beyond which steel is no help."""
    rule = hinge_stress_limit if hinges else elastic_stress_limit
    if given is not None:
        if given > (own := float(rule(f_m))):
            warn_of_given(
                work, "v_max", given, own, "MPa", "Steel is no help above the true limit."
            )
        return work.value(name, "Greatest shear stress", given, "MPa", GIVEN)
    work.assume(
        f"The paper sets no limit on shear stress. {name} is recalled from later New Zealand "
        "practice, and was not confirmed."
    )
    return work.step(rule.named(name), f_m)


@equation("E_m", "MPa", ASSUMPTION)
def masonry_modulus(f_m: Real) -> Real:
    """Elastic modulus of the masonry."""
    return 1000 * f_m
