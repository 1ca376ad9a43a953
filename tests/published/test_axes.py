"""Axes that motor and screw makers have worked out in print. They take g as 9.8 m/s²."""

import pytest

MOVE = {"distance_mm": 360, "speed_mm_per_s": 300, "ramp_s": 0.2, "rest_s": 0.2}


def torques(answer):
    return {phase["name"]: phase["torque_nm"] for phase in answer["phases"]}


def printed(figure, last_digit):
    """Each source rounds its steps, so the last digit may be off by one."""
    return pytest.approx(figure, abs=last_digit)


def test_omrons_servo_selection_guide(api):
    screw = {"table_mass_kg": 5, "lead_mm": 10, "screw_inertia_kgm2": 1.5e-4}
    answer = api.size(
        {
            "screw": screw,
            "resistance": {"friction": 0.1, "efficiency": 1},
            "move": MOVE,
            "motor": {"inertia_kgm2": 1.23e-5},
        }
    )
    assert [
        answer[name] for name in ("speed_rpm", "load_inertia_kgm2", "load_torque_nm", "peak_torque_nm", "rms_torque_nm")
    ] == [1800, printed(1.63e-4, 1e-6), printed(7.8e-3, 1e-4), printed(0.173, 0.001), printed(0.0828, 0.0002)]
    assert torques(answer)["out_decelerate"] == printed(-0.157, 0.001)


def test_thks_vertical_axis(api):
    screw = {"table_mass_kg": 50, "lead_mm": 10, "screw_inertia_kgm2": 3.12e-5}
    against = {"force_n": 20, "incline_deg": 90, "efficiency": 0.9}
    answer = api.size(
        {
            "screw": screw,
            "resistance": against,
            "move": MOVE | {"distance_mm": 600, "rest_s": 0},
            "motor": {"inertia_kgm2": 5e-5},
        }
    )
    assert answer["load_inertia_kgm2"] == printed(1.58e-4, 1e-6)
    # It rounds the load to 0.90 and 0.83, and the acceleration's 0.196 to 0.2.
    assert [*torques(answer).values()] == printed([1.1, 0.9, 0.7, 0.63, 0.83, 1.03], 0.007)


def test_yaskawas_geared_axis(api):
    screw = {"table_mass_kg": 250, "lead_mm": 10, "diameter_mm": 20, "length_mm": 1000}
    answer = api.size(
        {
            "screw": screw,
            "gear": {"ratio": 2, "inertia_kgm2": 0.4e-4},
            "resistance": {"friction": 0.2, "efficiency": 0.9},
            "move": MOVE | {"speed_mm_per_s": 250},
        }
    )
    assert [answer[name] for name in ("speed_rpm", "load_torque_nm", "load_inertia_kgm2")] == [
        3000,
        printed(0.43, 0.005),
        printed(2.29e-4, 1e-6),
    ]


def test_ktrs_peak_by_din_740(api):
    move = {"angle_deg": 3600, "time_s": 20, "ramp_s": 5}
    share = api.size(
        {
            "rotary_table": {"inertia_kgm2": 6.8673},
            "move": move,
            "motor": {"inertia_kgm2": 2.9673, "peak_torque_nm": 2058},
        }
    )["peak_share"]
    # It rounds the share of the inertia, 0.698, to 0.7.
    assert share["torque_nm"] * 0.7 / (6.8673 / 9.8346) == printed(2593.1, 0.1)
