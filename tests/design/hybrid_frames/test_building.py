"""One irregular building on a site, through all three topics, beside OpenSeesPy and statics."""

import json
import re
from functools import cache

import numpy as np
import pytest
from click.testing import CliRunner
from pytest import approx

from mechanics.hinged_models import our_figures
from rcbook.cli import main
from rcbook.codes.nzs3101_1982.hybrid.building import IRREGULAR
from rcbook.design.hybrid_frames import capacity_design, load_sharing, time_history
from support.buildings import EXAMPLES, PASTED, PEER_FIGURES, SHAKEN, elastic_figures, history_case
from support.topics import check, failed, refused, warned

PEER = json.loads(PEER_FIGURES.read_bytes())
SHARE, DESIGN, SHAKE = (each.TOPIC for each in (load_sharing, capacity_design, time_history))
THREE = {"record_2": "corralitos", "record_3": "pacoima_dam", "duration": 6}


def table(*changes, storeys=12):
    """The worked example's storeys, with some cells changed: (storey, column, text)."""
    rows = [
        [str(n), *["3500", "", "5", "1.5", "400", "750", "650", "750", "400"]]
        for n in range(1, storeys + 1)
    ]
    for storey, column, text in changes:
        rows[storey - 1][column - 1] = text
    return "\n".join("\t".join(row) for row in rows)


@cache
def designed():
    return DESIGN.run(PASTED)


@pytest.mark.parametrize("analysis", ["periods", "static", "twisted", "modal"])
def test_elastic_actions_agree_with_opensees(analysis):
    ours = elastic_figures(designed().detail.members.sway)[analysis]
    for key, theirs in PEER[analysis].items():
        assert ours[key] == approx(np.array(theirs), rel=1e-3, abs=1e-6 * np.max(theirs)), key


def test_the_history_agrees_with_opensees():
    sheet = SHAKE.run(SHAKEN)
    ours = our_figures(history_case(sheet.detail.worst))[0]
    for key, theirs in PEER["history"].items():
        assert ours[key] == approx(theirs, rel=1e-3), key
    # The sheet's columns also follow their axial load.
    found = sheet["Delta_roof"], sheet["theta_max"] / 100, 2e3 * sheet["V_wall_max"]
    assert found == approx([PEER["history"][k] for k in ("roof", "drift", "wall_shear")], rel=0.02)


@pytest.mark.parametrize(("topic", "more"), [(SHARE, {}), (DESIGN, {}), (SHAKE, {"duration": 4})])
def test_tables_of_equal_members_give_the_single_inputs_results(topic, more):
    tables = {"storey_table": table(), "spans": "7500 7500", "wall_table": "6000 6000"}
    assert topic.run(tables | more).results == approx(topic.run(more).results)


def test_the_pasted_table_is_the_presets():
    assert SHARE.run(PASTED).results == approx(SHARE.run(IRREGULAR).results)


def test_a_weight_stands_for_the_dead_load():
    weight = f"{SHARE.run({})['W_t'] / 12:.6f}"
    cells = [change for n in range(1, 13) for change in ((n, 3, weight), (n, 4, ""))]
    assert DESIGN.run({"storey_table": table(*cells)}).results == approx(DESIGN.run({}).results)
    light = SHARE.run({"storey_table": table((3, 3, "4000"))})
    assert light.detail.sway.weights[2] == 4e6
    assert "weight-below-loads" in warned(light)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (re.sub(r"\n5\t.*", "", table()), "row 5, column 1, storey: storey 5 is missing"),
        (table((7, 1, "6")), "row 7, column 1, storey: storey 7 is missing"),
        (table((3, 3, "0")), "row 3, column 3.*weight: must be at least"),
        (table((3, 3, "900"), (3, 4, "")), "row 3, column 3, weight: must be at least 2"),
        (table((4, 10, "400\t9")), "row 4 has 11 columns"),
        (table((2, 2, "2000"), (2, 7, "1100")), "row 2, column 2, height: must be at least twice"),
        (table(storeys=1), "at least 2 storeys"),
    ],
)
def test_a_bad_table_is_refused_by_row_and_column(text, reason):
    for topic in SHARE, DESIGN, SHAKE:
        assert re.search(reason, refused(topic, storey_table=text)["storey_table"])


def test_a_table_that_contradicts_its_count_is_refused():
    assert (
        "storeys is 10" in refused(SHARE, storey_table=table(storeys=9), storeys=10)["storey_table"]
    )
    assert not warned(SHARE.run({"storey_table": table(storeys=9), "storeys": 9}))


def test_unequal_spans_load_the_inner_columns():
    built = designed().detail.members
    needs, roof = built.demands[0], built.beams[-1]
    V = (roof.M_o.hog + roof.M_o.sag) / (np.array([7000, 5500, 7500]) - 700)
    assert needs.V_oe_sum[0, -1] == approx([-V[0], V[0] - V[1], V[1] - V[2], V[2]])
    floor = (3e-3 * 6000 + 24e-6 * 400 * 700) * 20_000 + 4 * 24e-6 * 600 * 700 * 3600
    assert needs.dead.column_loads[-1].sum() == approx(floor)


def test_each_wall_has_its_own_load_and_checks():
    sheet = designed()
    assert (sheet["A_floor"], sheet["A_floor_W2"]) == approx((6 * (6 + 20 / 3), 6 * (4.5 + 20 / 3)))
    assert failed(sheet) == warned(sheet) == set()
    assert failed(DESIGN.run(PASTED | {"wall_bars": "1:2:::450"})) == {
        "Wall W2: web steel in the hinge",
        "Wall W2: least horizontal web steel",
    }
    assert DESIGN.run(PASTED | {"wall_table": "6000:70 6000:70 4500 4500"})["A_floor"] == approx(70)


def test_two_unlike_walls_twist_the_building():
    assert "walls-off-centre" in warned(DESIGN.run({"wall_table": "7000 5000"}))
    assert SHARE.run({"wall_table": "5000 7000 5000"}).detail.sway.plan.is_balanced is False
    assert SHARE.run({"wall_table": "5000 7000 5000", "frames": 6}).detail.sway.plan.is_balanced


def test_the_site_governs_and_a_typed_coefficient_is_compared():
    sheet = SHARE.run({"code": "nzs1170_5", "C_d": 0.03})
    C_d = 2 * (0.5 / sheet["T_1"]) ** 0.75 * 0.4 * 0.7 / 4
    assert (sheet["V_base"], sheet["k_typed"]) == approx((C_d * sheet["W_t"], 0.03 / C_d))
    assert "coefficient-below-code" in warned(sheet)
    assert any("1982" in each for each in sheet.assumptions)
    assert sheet["theta_code"] == approx(4 * 1.5 * sheet["k_PD"] * sheet["theta_e"])
    assert "eccentricity-below-code" in warned(SHARE.run({"code": "asce7", "eccentricity": 0}))


def test_p_delta_and_the_dual_system_rule_reach_the_design():
    sheet = DESIGN.run({"code": "nzs1170_5", "eccentricity": 0, "l_w": 4000})
    assert sheet["k_PD"] == approx(1 + 0.03 / sheet["C_d"])
    assert sheet["M_code"] == approx(sheet["k_PD"] * sheet["Sigma_M_wall"] / 2)
    dual = DESIGN.run({"code": "asce7", "eccentricity": 0, "l_w": 9000})
    shears = dual.detail.members.sway.design.column_shears[0]
    assert 7 * shears.sum() / 1e3 == approx(0.25 * dual["k_PD"] * dual["V_base"])


def test_beyond_the_static_methods_period_the_modes_must_count():
    tall = {"code": "en1998", "storeys": 18}
    assert "Period for the static method" in failed(SHARE.run(tall))
    sheet = SHARE.run(tall | {"analysis": "both"})
    sway = sheet.detail.sway
    assert "Period for the static method" not in failed(sheet)
    assert (np.abs(sway.twisted.wall_shears) >= sway.modal.actions.wall_shears * (1 - 1e-9)).all()
    assert sheet["k_modal"] == 1


def test_a_suite_is_its_records_run_one_by_one():
    told = []
    sheet = time_history.calculate(SHAKE.inputs(**THREE, storeys=6), told.append)
    names = "el_centro", "corralitos", "pacoima_dam"
    alone = [SHAKE.run({"record": name, "duration": 6, "storeys": 6}) for name in names]
    for result in "theta_max", "V_wall_max", "k_V_worst", "theta_p":
        assert sheet[result] == approx(max(each[result] for each in alone))
    assert told == sorted(told)
    assert told[-1] == approx(1)


def test_records_are_scaled_to_the_site_and_may_not_be_cut_back():
    sheet = SHAKE.run(PASTED | THREE | {"scale": 0.5})
    suite = sheet.detail.scaling
    assert (suite.factors[:, None] * suite.spectra).max(axis=0).min() >= suite.target.min()
    peaks = [
        run.record.peak / each.peak
        for run, each in zip(sheet.detail.each, suite.records, strict=True)
    ]
    assert peaks == approx(0.5 * suite.factors)
    assert "Records at full scale" in failed(sheet)
    assert check(sheet, "Drift").capacity == 2.5
    assert "Number of records" in failed(SHAKE.run(PASTED | {"duration": 2}))
    assert "same motion as record" in refused(SHAKE, record_2="el_centro")["record_2"]


def test_eurocode_8_takes_the_mean_of_seven_records():
    names = [
        "corralitos",
        "corralitos_90",
        "sylmar",
        "pacoima_dam",
        "pacoima_dam_254",
        "el_centro_270",
    ]
    values = {f"record_{n}": name for n, name in enumerate(names, 2)}
    sheet = SHAKE.run(values | {"code": "en1998", "storeys": 4, "l_w": 4000, "duration": 5})
    drifts = np.array([run.history.drifts for run in sheet.detail.each])
    assert sheet["theta_max"] == approx(100 * drifts.mean(axis=0).max())


@pytest.mark.parametrize("name", ["load_sharing", "capacity_design", "time_history"])
def test_the_example_passes_in_each_notebook(name):
    arguments = ["check", f"hybrid_frames/{name}", str(EXAMPLES / "wellington_building.csv")]
    done = CliRunner().invoke(main, [*arguments, "--format", "json"])
    (case,) = json.loads(done.stdout)
    assert done.exit_code == 0
    doubts = [warning["code"] for warning in case["warnings"]]
    assert doubts == ["twist-not-modelled"] * (name == "time_history")
    assert case["results"]["T_1"] == approx(PEER["periods"]["all"][0], rel=1e-3)


def test_the_building_is_handed_on_as_a_schedule(tmp_path):
    sheet = DESIGN.run(PASTED | {"like_floors": 2, "mu": 1.4})
    (tmp_path / "b.csv").write_text(sheet.attachments["building.csv"], "utf-8")
    arguments = ["check", "hybrid_frames/load_sharing", str(tmp_path / "b.csv"), "--format", "json"]
    (case,) = json.loads(CliRunner().invoke(main, arguments).stdout)
    assert case["results"]["V_base"] == approx(sheet["V_base"])


def test_exercises_on_a_site():
    sheet = SHARE.run({"code": "nzs1170_5"})
    assert (round(sheet["C_d"], 3), round(1 / sheet["k_modal"], 2)) == (0.064, 0.86)
    sheet = SHAKE.run({**SHAKE.presets[-1].values, "record_6": "sylmar", "duration": 1})
    assert "Factors on the records" in failed(sheet)
    assert round(sheet.detail.scaling.fits[-1], 1) == 4.7
