"""The design rules that stand in for the model."""

from rcbook.codes import nznsee_1977 as nznsee
from rcbook.core.entries import Table
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.joints.elastic.inputs import ElasticJoint
from rcbook.design.joints.elastic.members import Beams
from rcbook.design.joints.elastic.model import Forces
from rcbook.references import BIRSS_1978


@equation("V_ch_Birss", "kN", BIRSS_1978("Eq. 6.2"))
def fitted_strut(r_s: Real, V_jh: Real, P_e: Real, A_g: Real, f_c: Real) -> Real:
    """Birss's fit to the model."""
    return minimum(r_s / 2.2 * (1 + maximum(P_e, 0) / (0.5 * A_g * f_c)), 1) * V_jh


# In both tests the model lay below the rules. It rises above them in a lightly bent column.
_MARGIN = 0.1

RULES = {
    "Birss, Eq. 6.2": fitted_strut,
    "NZNSEE, Eq. 2.17": nznsee.elastic_strut.named("V_ch_NZNSEE", "The NZNSEE's rule of 1977"),
}


def rules(work: Working[ElasticJoint], beams: Beams, forces: Forces) -> None:
    joint, V_jh = work.inputs, forces.V_jh
    axial = (joint.P_e * KN, joint.b_c * joint.h_c, joint.f_c)
    work.part("rules", "Design rules beside the model")
    ratio = nznsee.steel_ratio.named("r_s", A_1="A_top", A_2="A_bottom")
    r_s = work.step(ratio, beams.A_top, beams.A_bottom)
    if r_s < 1:
        work.assume("Eq. 6.2 is printed for equal steel. It is given the r_s of Eq. 2.17.")
    shares = {"Elastic model": forces.V_ch}
    for name, rule in RULES.items():
        shares[name] = nznsee.record_elastic_share(work, rule, r_s, V_jh, *axial)
    best_rule = max(shares[name] for name in RULES)
    if forces.V_ch - best_rule > _MARGIN * V_jh:
        work.warn(
            "model-above-rules",
            f"The model gives the strut {forces.V_ch / V_jh:.0%} of V_jh, and the design rules at "
            f"most {best_rule / V_jh:.0%}. No test covers this: consider the rules' hoops.",
        )
    work.table(
        Table(
            "The strut's share by each method",
            ["Method", "V_ch, kN", "V_ch / V_jh", "Hoop legs needed, mm²"],
            [
                [
                    name,
                    round(V / KN),
                    round(V / V_jh, 2),
                    round((V_jh - V) / joint.phi / joint.f_yh),
                ]
                for name, V in shares.items()
            ],
            "The checks use the model.",
        )
    )
