from hypothesis import strategies as st

from service.api.routes.examples import FEED_SCREW


def between(low, high):
    """Spread evenly over the orders of magnitude."""
    return st.integers(0, 1000).map(lambda step: float(f"{low * (high / low) ** (step / 1000):.4g}"))


def sometimes(values):
    return st.sampled_from([False, False, False, True]).flatmap(lambda given: values if given else st.none())


def some_of(**fields):
    return st.fixed_dictionaries({name: sometimes(values) for name, values in fields.items()})


@st.composite
def applications(draw):
    bores = draw(
        st.sampled_from([[5, 6, 8, 9.525, 10, 11], [11, 13, 14, 16, 19], [19, 22, 24, 25, 30], [28, 35, 38, 48, 60]])
    )
    shafts = [{"diameter_mm": draw(st.sampled_from(bores))} for _ in range(2)]
    for shaft in shafts:
        shaft |= draw(
            st.sampled_from(
                [{}] * 16
                + [{"tolerance": name} for name in ("h6", "g6", "j6", "k6", "m6", "+0.010/0")]
                + [
                    {"keyway": "H9"},
                    {"keyway": "JS9", "tolerance": "k6"},
                    {"fastening": "wedge"},
                    {"fastening": "clamp"},
                ]
                + [{"form": "taper", "diameter_mm": 16, "keyway": "H9"}, {"form": "flange", "diameter_mm": 166}]
            )
        )
    running, speed = draw(between(0.05, bores[0] ** 2 / 4)), draw(between(100, 16000))
    drive = {"type": draw(st.sampled_from(["servo", "stepper", "induction"])), "speed_rpm": speed}
    drive |= draw(st.sampled_from([{"rated_torque_nm": running}, {"power_kw": running * speed / 9550}]))
    drive |= draw(
        some_of(peak_torque_nm=between(running * 1.01, running * 6), max_speed_rpm=between(speed * 1.01, speed * 3))
    )
    loads = st.sampled_from(["light", "medium", "heavy"])
    duty = some_of(
        load=loads, hours_per_day=between(1, 24), starts_per_hour=between(1, 40000), ambient_c=st.integers(-35, 125)
    )
    limits = some_of(
        max_outer_diameter_mm=between(30, 200),
        max_length_mm=between(35, 200),
        max_inertia_kgm2=between(1e-5, 0.1),
        min_stiffness_nm_per_rad=between(10, 1e5),
        min_natural_frequency_hz=between(50, 800),
        max_twist_deg=between(0.01, 5),
    )
    offsets = some_of(parallel_mm=between(0.005, 0.4), angular_deg=between(0.05, 2), axial_mm=between(0.02, 1))
    optional = draw(
        some_of(duty=duty, misalignment=offsets, limits=limits, cleanroom=st.sampled_from(["none", "CC", "CF"]))
    )
    given = {name: value for name, value in optional.items() if value}
    return {"drive": drive, "driving_shaft": shafts[0], "driven_shaft": shafts[1], "feed_screw": FEED_SCREW} | given
