"""The published works that equations and checks cite."""

from rcbook.core.sources import Reference

_SEMINAR = (
    "In Design of Concrete Structures, Research Report 86-14, "
    "Department of Civil Engineering, University of Canterbury."
)

PARK_1986 = Reference(
    "Park 1986",
    f"Park, R. (1986). Ductile design approach for reinforced concrete frames. {_SEMINAR}",
)
PARK_MILBURN_1983 = Reference(
    "Park and Milburn 1983",
    "Park, R. and Milburn, J. R. (1983). Comparison of recent New Zealand and United States "
    "seismic design provisions for reinforced concrete beam-column joints and test results from "
    "four units designed according to the New Zealand code. Third South Pacific Regional "
    "Conference on Earthquake Engineering, Wellington.",
)
PARK_LIMITED_1986 = Reference(
    "Park 1986b",
    "Park, R. (1986b). Moment resisting reinforced concrete frames of limited ductility. "
    + _SEMINAR,
)
PAULAY_1986 = Reference(
    "Paulay 1986",
    "Paulay, T. (1986). The design of ductile reinforced concrete structural walls for earthquake "
    f"resistance. {_SEMINAR}",
)
PAULAY_GOODSIR_1986 = Reference(
    "Paulay and Goodsir 1986",
    "Paulay, T. and Goodsir, W. J. (1986). The capacity design of reinforced concrete hybrid "
    f"structures for multistorey buildings. {_SEMINAR}",
)
PARK_PRECAST_1986 = Reference(
    "Park 1986c",
    "Park, R. (1986c). Some aspects of the seismic design of moment resisting building frames "
    f"incorporating prestressed concrete. {_SEMINAR}",
)
PRIESTLEY_TANKS_1986 = Reference(
    "Priestley, Vessey and North 1986",
    "Priestley, M. J. N., Vessey, J. and North, P. (1986). Concrete structures for the storage of "
    f"liquids. {_SEMINAR}",
)
PRIESTLEY_MASONRY_1986 = Reference(
    "Priestley 1986",
    f"Priestley, M. J. N. (1986). Seismic design philosophy for masonry structures. {_SEMINAR}",
)
GAERTY_1986 = Reference(
    "Gaerty 1986",
    f"Gaerty, L. (1986). Design charts and computer programs for reinforced concrete, with the "
    f"worked example that follows it. {_SEMINAR}",
)
BIRSS_1978 = Reference(
    "Birss 1978",
    "Birss, G. R. (1978). The elastic behaviour of earthquake resistant reinforced concrete "
    "interior beam-column joints. Research Report 78-13, Department of Civil Engineering, "
    "University of Canterbury.",
)
CORLEY_HANSON_1969 = Reference(
    "Corley and Hanson 1969",
    "Corley, W. G. and Hanson, N. W. (1969). Design of beam-column joints for seismic resistant "
    "reinforced concrete frames.",
)
VOLLUM_PARKER_2008 = Reference(
    "Vollum and Parker 2008",
    "Vollum, R. and Parker, D. (2008). External beam–column joints: design to Eurocode 2. "
    "Magazine of Concrete Research.",
)
BROOKE_INGHAM_2013 = Reference(
    "Brooke and Ingham 2013",
    "Brooke, N. J. and Ingham, J. M. (2013). Seismic design criteria for reinforcement anchorages "
    "at interior RC beam-column joints. Journal of Structural Engineering, "
    "139(11), 1895–1905.",
)


def _second_hand(short: str, title: str) -> Reference:
    return Reference(short, f"{short}. {title}. Taken second-hand, not from an official copy.")


ACI_318_19 = _second_hand("ACI 318-19", "Building code requirements for structural concrete")
ASCE_41_17 = _second_hand("ASCE 41-17", "Seismic evaluation and retrofit of existing buildings")
ACI_350_3 = _second_hand("ACI 350.3-06", "Seismic design of liquid-containing concrete structures")
EN_1992 = _second_hand("EN 1992-1-1:2004", "Eurocode 2: Design of concrete structures")
EN_1998 = _second_hand(
    "EN 1998-1:2004", "Eurocode 8: Design of structures for earthquake resistance"
)
NZS_3101_2006 = _second_hand("NZS 3101:2006", "Concrete structures standard")
NZS_1170_5 = _second_hand("NZS 1170.5:2004", "Structural design actions: earthquake actions")
TS_1170_5 = _second_hand("TS 1170.5:2025", "Structural design actions: earthquake actions")
ASCE_7 = _second_hand("ASCE 7-16", "Minimum design loads and associated criteria for buildings")
MANDER_1988 = _second_hand(
    "Mander, Priestley and Park 1988", "Theoretical stress-strain model for confined concrete"
)
PAULAY_PRIESTLEY_1992 = _second_hand(
    "Paulay and Priestley 1992", "Seismic design of reinforced concrete and masonry buildings"
)
PRIESTLEY_2007 = _second_hand(
    "Priestley, Calvi and Kowalsky 2007", "Displacement-based seismic design of structures"
)
KENT_PARK = Reference(
    "Modified Kent–Park",
    "The modified Kent–Park curve for confined concrete. Taken second-hand.",
)
