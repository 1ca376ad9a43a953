"""Seeded requests like those that callers send, for the benchmark and the fuzzer."""

import random

from service.parts.resolve import hub_pairs, resolve

# Servo frames: power, speed and shaft. Then the ball screw ends that such a motor would turn.
MOTORS = [
    (0.1, 3000, 8, [6, 8, 10]),
    (0.2, 3000, 14, [8, 10, 12]),
    (0.4, 3000, 14, [10, 12, 15]),
    (0.75, 3000, 19, [12, 15, 17, 20]),
    (0.85, 1500, 19, [15, 17, 20]),
    (1.0, 2000, 22, [15, 20, 22]),
    (1.5, 2000, 24, [20, 22, 25]),
    (2.0, 2000, 35, [22, 25, 30]),
    (3.5, 2000, 35, [25, 30, 35]),
    (7.0, 2000, 42, [32, 35, 40]),
]


BORES = [6, 8, 9, 10, 11, 12, 14, 15, 16, 17, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48]


def application(rng):
    power, speed, shaft, ends = rng.choice(MOTORS)
    drive = {
        "type": rng.choices(["servo", "stepper", "induction"], [8, 1, 1])[0],
        "power_kw": power,
        "speed_rpm": speed,
    }
    if rng.random() < 0.7:
        drive["peak_torque_nm"] = round(9550 * power / speed * rng.uniform(2.5, 3.5), 3)
    if rng.random() < 0.5:
        drive["max_speed_rpm"] = speed + rng.randrange(0, 3001, 100)
    request = {
        "drive": drive,
        "driving_shaft": {"diameter_mm": shaft},
        "driven_shaft": {"diameter_mm": rng.choice(ends)},
    }
    if rng.random() < 0.25:
        request["driving_shaft"]["tolerance"] = rng.choice(["k6", "h6"])
    if rng.random() < 0.05:
        request["driving_shaft"]["keyway"] = "H9"
    if rng.random() < 0.6:
        request["duty"] = {
            "load": rng.choice(["constant", "light", "medium"]),
            "hours_per_day": rng.choice([8, 16, 24]),
            "starts_per_hour": rng.randrange(10, 5000),
            "ambient_c": rng.randrange(15, 46),
        }
    if rng.random() < 0.5:
        request["misalignment"] = {
            "parallel_mm": rng.choice([0.01, 0.02, 0.05, 0.1]),
            "angular_deg": rng.randrange(1, 6) / 10,
        }
    if rng.random() < 0.3:
        request["feed_screw"] = {
            "motor_inertia_kgm2": power * 1.5e-4,
            "table_mass_kg": rng.randrange(10, 300),
            "lead_mm": rng.choice([5, 10, 20]),
            "diameter_mm": request["driven_shaft"]["diameter_mm"] + 5,
            "length_mm": rng.randrange(300, 1500, 50),
        }
    if rng.random() < 0.2:
        request["limits"] = {"max_outer_diameter_mm": shaft * rng.choice([3, 4, 5])}
    return request


def axis(rng):
    """A screw axis on one of the motors. Some fail a motor check, and a fifth name no motor."""
    power, speed, shaft, ends = rng.choice(MOTORS)
    end, rated, lead = rng.choice(ends), 9550 * power / speed, rng.choice([5, 10, 20])
    screw = {
        "table_mass_kg": round(rated * rng.uniform(5, 60), 1),
        "lead_mm": lead,
        "diameter_mm": end + 3,
        "length_mm": rng.randrange(300, 1200, 50),
    }
    motor = {
        "inertia_kgm2": rated * 6e-5,
        "rated_torque_nm": rated,
        "peak_torque_nm": 3 * rated,
        "max_speed_rpm": 1.5 * speed,
    }
    return {
        "screw": screw,
        "resistance": {"friction": 0.1, "efficiency": 0.9, "incline_deg": rng.choice([0, 0, 0, 90])},
        "move": {
            "distance_mm": rng.randrange(20, 300),
            "speed_mm_per_s": round(speed / 60 * lead * rng.uniform(0.5, 1.6)),
            "ramp_s": rng.choice([0.03, 0.05, 0.1, 0.2]),
            "rest_s": 0.5,
        },
        "driving_shaft": {"diameter_mm": shaft},
        "driven_shaft": {"diameter_mm": end},
    } | ({"motor": motor} if rng.random() < 0.8 else {})


def on_any_shafts(rng):
    """The same motors on far more pairs: any standard bores near their own, in any usual tolerance."""
    request = application(rng)
    for name in ("driving_shaft", "driven_shaft"):
        at = BORES.index(request[name]["diameter_mm"])
        request[name]["diameter_mm"] = rng.choice(BORES[max(at - 2, 0) : at + 3])
        request[name]["tolerance"] = rng.choice([None, "h7", "h7", "h6", "h6", "k6", "j6"])
        request[name] = {key: value for key, value in request[name].items() if value}
    return request


def shaft_pair(request):
    shafts = request["driving_shaft"], request["driven_shaft"]
    return tuple((shaft["diameter_mm"], shaft.get("tolerance", "h7")) for shaft in shafts)


def distinct(make, count, seed):
    rng, found = random.Random(seed), {}
    while len(found) < count:
        request = make(rng)
        found[repr(request)] = request
    return list(found.values())


def order_codes(catalog, count, seed, faulty_share=0.0):
    """Distinct codes from all over the catalog. The faulty ones have the slips that buyers make."""
    rng, codes = random.Random(seed), {}
    pairs = {variant: list(hub_pairs(variant)) for variant in catalog.variants}
    while len(codes) < count:
        variant = rng.choice(catalog.variants)
        d1, d2 = rng.choice(pairs[variant])
        code = resolve(variant, d1, d2).order_code
        if len(codes) < count * faulty_share:
            before, between, after = variant.code_pieces
            slips = [
                code.replace("0", "O", 1),
                code.replace(f"-{d1.token}-", "-21B-", 1),
                code[:5] + "99" + code[7:],
                code.removesuffix(after) if after else code + "X",
            ]
            if d1.bore_mm != d2.bore_mm:
                slips.append(before + d2.token + between + d1.token + after)
            code = rng.choice(slips)
        codes[code] = None
    return rng.sample(list(codes), count)


def parts_list(codes, rows):
    """CSV in which a third of the rows are other parts."""
    lines = ["Pos,Part number,Description,Qty"]
    for row in range(rows):
        part = f"ISO 4762 M6x{row}" if row % 3 == 2 else codes[row % len(codes)]
        lines.append(f"{row + 1},{part},Feed axis {row} drive side,{row % 9 + 1}")
    return "\n".join(lines).encode()
