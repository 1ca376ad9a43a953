"""Figures that makers have printed."""

import math

import opentorsion
import pytest

from tests.support.calls import application

# SFR's easy selection chart: kW, rpm, rated torque, peak torque, shaft, size.
EASY_SELECTION = [
    (0.1, 3000, 0.32, 1.28, 8, "020"),
    (0.15, 3000, 0.477, 1.67, 8, "025"),
    (0.2, 3000, 0.64, 2.23, 14, "025"),
    (0.3, 3000, 0.95, 3.72, 14, "030"),
    (0.4, 3000, 1.3, 5, 14, "035"),
    (0.45, 1500, 2.86, 8.92, 19, "040"),
    (0.5, 2000, 2.4, 7.2, 24, "040"),
    (0.6, 3000, 1.91, 5.73, 19, "035"),
    (0.75, 3000, 2.387, 9, 19, "040"),
    (0.75, 2000, 3.6, 10.7, 22, "050"),
    (0.85, 1500, 5.39, 13.8, 19, "050"),
    (1, 3000, 3.18, 12.5, 24, "050"),
    (1, 2000, 5, 16.6, 24, "050"),
]
PSI, POUND, FOOT_POUND = 0.00689476, 4.44822, 1.355818


@pytest.mark.parametrize(("power", "speed", "rated", "peak", "shaft", "size"), EASY_SELECTION)
def test_easy_selection_chart(api, power, speed, rated, peak, shaft, size):
    # The chart names only the motor's shaft; the other is one that limits no size.
    drive = {"type": "servo", "power_kw": power, "speed_rpm": speed, "peak_torque_nm": peak}
    answer = api.select(application(rated, shaft, min(shaft, 12), drive), series=["SFR"])
    assert answer["candidates"][0]["model"] == f"SFR-{size}SA1"


def test_gmt_worked_example(api):
    answer = api.post(
        "/v1/design-torque", {"method": "GMT", "drive": {"type": "servo", "power_kw": 0.443, "speed_rpm": 3000}}
    )
    assert [round(answer[key], 2) for key in ("running_torque_nm", "peak_torque_nm", "design_torque_nm")] == [
        1.41,
        4.23,
        4.23,
    ]


def test_nbk_drive_torque(api):
    answer = api.post(
        "/v1/design-torque", {"method": "SFF", "drive": {"type": "induction", "power_kw": 15, "speed_rpm": 1750}}
    )
    assert round(answer["running_torque_nm"], 1) == 81.9


def test_fanuc_inertias(api):
    screw = {"motor_inertia_kgm2": 0.005, "table_mass_kg": 1000, "lead_mm": 8, "diameter_mm": 32, "length_mm": 1000}
    answer = api.post("/v1/feed-screws/natural-frequency", {"feed_screw": screw, "code": "SFF-060SS-20B-22B-80N"})
    assert (round(answer["screw_inertia_kgm2"], 4), round(answer["table_inertia_kgm2"], 5)) == (0.0008, 0.00162)


def test_tsubaki_hub_diameter(api):
    request = {"bore_mm": 90, "pressure_mpa": 15960 * PSI, "yield_mpa": 50000 * PSI, "shape_factor": 1}
    least = api.post("/v1/clamps/hub-diameter", request)["min_outer_diameter_mm"]
    assert (round(least, 2), round(math.ceil(least) / 25.4, 2)) == (125.28, 4.96)


def test_tsubaki_combined_torque(api):
    element = {
        "series": "SCE200", "bore_mm": 50.8, "outer_diameter_mm": 80, "contact_width_mm": 20, "torque_nm": 1800,
        "thrust_n": 71000, "shaft_pressure_mpa": 190, "hub_pressure_mpa": 115,
    }  # fmt: skip
    answer = api.post(
        "/v1/clamps/check", {"element": element, "load": {"torque_nm": 500 * FOOT_POUND, "thrust_n": 500 * POUND}}
    )
    assert round(answer["equivalent_torque_nm"] / FOOT_POUND, 1) == 501.7


@pytest.mark.parametrize(("coupling", "screw"), [(396, 1500), (104_000, 1500), (1128, 90_000)])
def test_natural_frequency_agrees_with_opentorsion(api, coupling, screw):
    motor, coupling_inertia, screw_inertia, mass, lead = 1.1e-4, 3e-5, 9.8e-5, 80, 0.010
    # Two springs meeting at a node that has next to no inertia.
    shafts = [opentorsion.Shaft(0, 1, k=coupling, I=0), opentorsion.Shaft(1, 2, k=screw, I=0)]
    driven = screw_inertia + mass * (lead / math.tau) ** 2 + coupling_inertia / 2
    disks = [
        opentorsion.Disk(0, I=motor + coupling_inertia / 2),
        opentorsion.Disk(1, I=1e-12),
        opentorsion.Disk(2, I=driven),
    ]
    eigenvalues, _ = opentorsion.Assembly(shafts, disk_elements=disks).undamped_modal_analysis()
    expected = math.sqrt(sorted(abs(eigenvalues))[1]) / math.tau

    feed_screw = {"motor_inertia_kgm2": motor, "table_mass_kg": mass, "lead_mm": 10}
    feed_screw |= {"screw_stiffness_nm_per_rad": screw, "screw_inertia_kgm2": screw_inertia}
    request = {
        "feed_screw": feed_screw,
        "coupling_stiffness_nm_per_rad": coupling,
        "coupling_inertia_kgm2": coupling_inertia,
    }
    assert api.post("/v1/feed-screws/natural-frequency", request)["natural_frequency_hz"] == pytest.approx(
        expected, rel=1e-4
    )


def test_the_built_in_motors_are_those_of_the_chart(api):
    keys = ("power_kw", "speed_rpm", "rated_torque_nm", "peak_torque_nm", "shaft_diameter_mm", "inertia_kgm2")
    motors = api.get("/v1/motors")["motors"]
    assert sorted(tuple(motor[key] for key in keys) for motor in motors) == sorted(
        (*row[:5], None) for row in EASY_SELECTION
    )
