"""The cracked elastic forces in the beams, at the column faces."""

import math
from typing import NamedTuple

from rcbook.core.equation import Equation, equation
from rcbook.core.maths import Real, sqrt
from rcbook.core.sources import GEOMETRY, GIVEN
from rcbook.core.working import Working
from rcbook.design.joints.elastic.inputs import ElasticJoint
from rcbook.references import BIRSS_1978

_STRESSES, _FORCES = BIRSS_1978("§A.1.3"), BIRSS_1978("§A.1.4")
_LIKE_RATIO = 0.15


@equation("n", "", BIRSS_1978("§A.1.1"))
def modular_ratio(f_c: Real) -> Real:
    """Modular ratio."""
    return 200_000 / (4730 * sqrt(f_c))


@equation("k", "", _STRESSES)
def neutral_axis(rho: Real, rho_prime: Real, n: Real, d_prime: Real, d: Real) -> Real:
    """Depth of the neutral axis, as a share of d."""
    both = rho + rho_prime
    return sqrt(both**2 * n**2 + 2 * (rho + rho_prime * d_prime / d) * n) - both * n


@equation("sigma_c", "MPa", _STRESSES)
def concrete_stress(k: Real, f_s: Real, n: Real) -> Real:
    """Greatest stress in the concrete."""
    return k / (1 - k) * (f_s / n)


@equation("T", "kN", _FORCES)
def tension(rho: Real, b_w: Real, d: Real, f_s: Real) -> Real:
    """Force in the stretched bars."""
    return rho * b_w * d * f_s


@equation("C_c", "kN", _FORCES)
def concrete_force(sigma_c: Real, b_w: Real, k: Real, d: Real) -> Real:
    """Force in the compressed concrete."""
    return 0.5 * sigma_c * b_w * k * d


@equation("C_s", "kN", _FORCES)
def steel_compression(T: Real, C_c: Real) -> Real:
    """Force in the compressed bars."""
    return T - C_c


@equation("M_beam", "kN·m", _STRESSES)
def moment(C_c: Real, d: Real, k: Real, C_s: Real, d_prime: Real) -> Real:
    """Moment at the column face."""
    return C_c * (d - k * d / 3) + C_s * (d - d_prime)


class Beams(NamedTuple):
    """As plain numbers, which a study can vary freely."""

    b_w: float
    h_b: float
    inset: float
    A_top: float
    A_bottom: float


class Bending(NamedTuple):
    """One beam at the column face. Its results on the sheet end in `suffix`."""

    suffix: str
    k: float
    sigma_c: float
    T: float
    C_c: float
    C_s: float
    M: float


class BeamForces(NamedTuple):
    n: float
    d: float
    strong: Bending
    """The beam that stretches the greater bars."""
    weak: Bending


def beam_forces(work: Working[ElasticJoint], beams: Beams) -> BeamForces:
    joint = work.inputs
    work.part("beams", "Forces in the beams")
    if joint.modular_ratio is None:
        n = work.step(modular_ratio, joint.f_c)
    else:
        n = work.value("n", "Modular ratio", joint.modular_ratio, "", GIVEN)
        usual = work.step(modular_ratio.named("n_f_c", "Modular ratio from f_c"), joint.f_c)
        if abs(n / usual - 1) > _LIKE_RATIO:
            work.warn(
                "modular-ratio-unusual",
                f"`modular_ratio` is {n:g}, but this concrete gives {usual:.1f}. The given ratio "
                "is used, and it changes the strut's share and the stresses.",
            )
    d = work.value("d", "Effective depth of the beams", beams.h_b - beams.inset, "mm", GEOMETRY)
    lesser, greater = sorted((beams.A_top, beams.A_bottom))
    rho = work.value("rho", "Ratio of the greater bars", greater / (beams.b_w * d), "", GEOMETRY)
    other = lesser / (beams.b_w * d)
    rho_prime = work.value("rho_prime", "Ratio of the lesser bars", other, "", GEOMETRY)
    work.note("Compressed bars count n times and displace no concrete, as Birss has them.")
    strong = _bending(work, beams, n, rho, rho_prime, "")
    if math.isclose(lesser, greater):
        return BeamForces(n, d, strong, strong)
    work.note("The other beam stretches the lesser bars, also to f_s.")
    return BeamForces(n, d, strong, _bending(work, beams, n, rho_prime, rho, "_2"))


def _bending(
    work: Working[ElasticJoint], beams: Beams, n: float, rho: float, rho_prime: float, suffix: str
) -> Bending:
    f_s, b_w, d = work.inputs.f_s, beams.b_w, beams.h_b - beams.inset
    symbols = {name: name + suffix for name in ("k", "sigma_c", "T", "C_c", "C_s")}
    if suffix:
        symbols |= {"rho": "rho_prime", "rho_prime": "rho"}

    def step(each: Equation[...], *values: float) -> float:
        renamed = {old: new for old, new in symbols.items() if old in each.symbols}
        return work.step(each.named(each.name + suffix, **renamed) if suffix else each, *values)

    k = step(neutral_axis, rho, rho_prime, n, beams.inset, d)
    sigma_c = step(concrete_stress, k, f_s, n)
    T = step(tension, rho, b_w, d, f_s)
    C_c = step(concrete_force, sigma_c, b_w, k, d)
    C_s = step(steel_compression, T, C_c)
    return Bending(suffix, k, sigma_c, T, C_c, C_s, step(moment, C_c, d, k, C_s, beams.inset))
