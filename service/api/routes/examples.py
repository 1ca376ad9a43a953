"""The example requests of the contract. Tests send each and expect a 200."""

from typing import Any

FEED_SCREW = {"motor_inertia_kgm2": 1.1e-4, "table_mass_kg": 80, "lead_mm": 10, "diameter_mm": 20, "length_mm": 800}
DRIVE = {"type": "servo", "power_kw": 0.75, "speed_rpm": 3000, "peak_torque_nm": 9, "max_speed_rpm": 5000}
APPLICATION: dict[str, Any] = {
    "drive": DRIVE,
    "duty": {"load": "constant", "hours_per_day": 8, "starts_per_hour": 600, "ambient_c": 20, "peak_factor": 1.2},
    "driving_shaft": {"diameter_mm": 19, "tolerance": "k6"},
    "driven_shaft": {"diameter_mm": 12},
    "misalignment": {"parallel_mm": 0.05, "angular_deg": 0.2, "axial_mm": 0.1},
    "feed_screw": FEED_SCREW,
    "limits": {"max_outer_diameter_mm": 60, "max_length_mm": 70, "min_natural_frequency_hz": 200},
}
AXIS: dict[str, Any] = {
    "screw": {"table_mass_kg": 80, "lead_mm": 10, "diameter_mm": 20, "length_mm": 800},
    "resistance": {"friction": 0.1, "efficiency": 0.9},
    "move": {"distance_mm": 360, "speed_mm_per_s": 300, "ramp_s": 0.2, "rest_s": 0.2},
    "motor": {"inertia_kgm2": 1.1e-4, "rated_torque_nm": 2.4, "peak_torque_nm": 7.2, "max_speed_rpm": 5000},
    "driving_shaft": {"diameter_mm": 19},
    "driven_shaft": {"diameter_mm": 12},
}
# These ratings are an illustration, not SCE data.
CLAMP: dict[str, Any] = {
    "element": {
        "series": "SCE200", "bore_mm": 50, "outer_diameter_mm": 80, "contact_width_mm": 20, "torque_nm": 1770,
        "thrust_n": 71000, "shaft_pressure_mpa": 190, "hub_pressure_mpa": 115,
    },
    "load": {"torque_nm": 1200, "thrust_n": 20000, "radial_n": 15000},
    "hub": {"yield_mpa": 336, "outer_diameter_mm": 125, "shape_factor": 0.8},
    "shaft": {"yield_mpa": 488, "bore_mm": 20, "shape_factor": 0.6},
}  # fmt: skip
PARTS_LIST = "Part number,Qty\nSFR-030SA1-10B-14K,2\nSFF-060SS-20B-22B-60N,1\n"
