"""Every code reviews the joint. The chosen one gives the verdict and shows its working."""

from dataclasses import replace
from typing import Any, NamedTuple, TypeAlias

from rcbook.core.entries import Caution, Part
from rcbook.core.sheet import Method, Sheet
from rcbook.design.joints import seismic
from rcbook.design.joints.compare_codes import american, calculated
from rcbook.design.joints.compare_codes.findings import Findings, failures, side_by_side
from rcbook.design.joints.compare_codes.inputs import CODES, ComparedJoint
from rcbook.design.joints.compare_codes.review import PARTS, Case, Review
from rcbook.members.joint.cage import Cage

METHOD = Method(
    "One joint, eight codes",
    "ACI, New Zealand and European codes, 1971 to 2019",
    not_checked=(
        "Any code but the chosen one: the others are compared, and take no part in the verdict.",
        "Rules that the sources do not quote. No code was read in an official copy, so a pass "
        "here is not compliance with it.",
        "Each code's limits on cover, plain hoops, materials and axial load, and its strong-column "
        "rule, unless its working shows them. ACI 318-19 has a fuller notebook of its own.",
        "The hook lengths of ACI 318-71, ACI-ASCE 352-76, NZNSEE 1977, ACI 318-83 and EN 1998-1, "
        "for which that of ACI 318-19 stands in.",
        *seismic.TOPIC.method.not_checked,
    ),
)

_REVIEWS = {
    "aci318_71": american.aci_318_71,
    "aci352_76": american.aci_352_76,
    "nznsee_1977": calculated.nznsee_1977,
    "aci352_82": american.aci_352_82,
    "aci318_83": american.aci_318_83,
    "en1998_2004": calculated.en_1998,
    "aci318_19": american.aci_318_19,
}
_FOR_ANY_CODE = (
    "input-unused",
    "outside-validated-range",
    "bar-mark-and-grade",
    "legs-outnumber-bars",
    "beam-wider-than-column",
    "column-shear-high",
    "joint-shear-low",
    "greatest-load-assumed",
    "column-may-hinge",
    "exterior-stress-high",
)


class Detail(NamedTuple):
    cage: Cage
    case: Case
    codes: dict[str, Findings]


ComparisonSheet: TypeAlias = Sheet[ComparedJoint, Detail]


def calculate(joint: ComparedJoint) -> ComparisonSheet:
    """Compare the codes. Raises InputError if the column shear leaves no shear in the joint."""
    case = Case(joint)
    codes = {code: Findings(code, _review(code, case)) for code in CODES}
    found, chosen = list(codes.values()), codes[joint.code].sheet
    tables = [side_by_side(case, found)]
    if any(each.failures for each in found):
        tables.append(failures(found))
    cited = (reference for each in found for reference in each.sheet.references)
    parts = sorted(chosen.parts, key=lambda part: list(PARTS).index(part.key))
    return Sheet(
        replace(METHOD, code=CODES[joint.code], also_cites=tuple(cited)),
        joint,
        (Part("comparison", "The codes side by side", tuple(tables)), *parts),
        _warnings(case, chosen),
        Detail(case.cage, case, codes),
    )


def _review(code: str, case: Case) -> Sheet[Any, Any]:
    if code == "nzs3101_1982":
        return case.nzs
    review = Review(METHOD, case)
    _REVIEWS[code](review)
    return review.work.sheet(None)


def _warnings(case: Case, chosen: Sheet[Any, Any]) -> tuple[Caution, ...]:
    """Those of NZS 3101:1982 always show, as the other codes borrow its layout and its forces."""
    if chosen is case.nzs:
        return chosen.warnings
    borrowed = (
        each if each.code in _FOR_ANY_CODE else Caution(each.code, f"NZS 3101:1982: {each.message}")
        for each in case.nzs.warnings
    )
    return tuple(dict.fromkeys((*chosen.warnings, *borrowed)))
