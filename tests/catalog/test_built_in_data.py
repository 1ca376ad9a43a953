"""Hold every row to the identities that a slip in transcription would break."""

import pytest

from service.parts.resolve import hub_pairs, resolve
from tests.support import printed
from tests.support.calls import BUILT_IN, issue_codes

VARIANTS = BUILT_IN.catalog.variants
BY_NAME = {variant.row.name: variant for variant in VARIANTS}


def each_of(variants):
    return pytest.mark.parametrize("variant", variants, ids=lambda variant: variant.row.name)


def size_of(hub, symbol):
    return next((each.value_mm for each in hub.view.dimensions if each.symbol == symbol), 0)


def test_the_catalog_holds_exactly_the_printed_parts():
    parts = [resolve(variant, *pair) for variant in VARIANTS for pair in hub_pairs(variant)]
    held = {each.order_code: (each.part.allowed_torque_nm, each.d1.bore_mm, each.d2.bore_mm) for each in parts}
    assert len(held) == len(parts)
    assert held == printed.orderable()


@each_of(VARIANTS)
def test_length_is_the_sum_of_its_pieces(variant):
    row = variant.row
    middle = row.spacer_length_mm + 2 * row.gap_mm if row.spacer_length_mm else row.gap_mm
    for d1, d2 in hub_pairs(variant):
        bolt_heads = sum(size_of(hub, "C") for hub in (d1, d2) if hub.style == "wedge")
        body = size_of(d2, "L") or row.length_mm
        assert d1.view.length_mm + d2.view.length_mm + middle + bolt_heads == pytest.approx(body)


@each_of([variant for variant in VARIANTS if variant.model.endswith("SS")])
def test_two_elements_halve_the_stiffness_and_double_the_play(variant):
    single, double = variant.row, BY_NAME[variant.row.name.replace("SS", "DS")].row
    assert double.stiffness_nm_per_rad == single.stiffness_nm_per_rad / 2
    assert double.axial_stiffness_n_per_mm == single.axial_stiffness_n_per_mm / 2
    assert double.axial_mm == 2 * single.axial_mm
    assert (double.torque_nm, double.outer_diameter_mm) == (single.torque_nm, single.outer_diameter_mm)
    assert double.mass_kg > single.mass_kg


@each_of(VARIANTS)
def test_every_hub_can_be_mounted(variant):
    assert variant.suffix in (None, f"{variant.row.torque_nm:g}N")
    assert (variant.row.price_jpy is None) == variant.mixed
    for hub in variant.d1.hubs + variant.d2.hubs:
        assert hub.view.diameter_mm <= variant.row.outer_diameter_mm
        if hub.form == "straight":
            assert hub.bore_mm < hub.view.diameter_mm
            assert all((hub.view.bolt, hub.view.tightening_torque_nm, hub.view.wrench, hub.view.bit))


@pytest.mark.parametrize(
    ("code", "shape", "inertia", "mass", "price", "length"),
    [
        ("SFR-020SA1-4B-11B", "C", 3.11e-6, 0.032, 7080, 31.8),
        ("SFR-030SA1-10B-10B", "A", 6.62e-6, 0.048, 8050, 37.8),
        ("SFR-030SA1-10B-11B", "B", 8.65e-6, 0.054, 8050, 37.8),
        ("SFR-030SA1-11B-11B", "C", 10.76e-6, 0.063, 8050, 37.8),
        ("SFR-040SA1-16B-24B", "C", 38.64e-6, 0.128, 11250, 48),
        ("SFR-050SA1-19B-16BC", "B", 124.92e-6, 0.366, 16450, 79.8),
        ("SFR-050SA1-20B-11BC", "C", 133.26e-6, 0.325, 16180, 64.8),
        ("SFF-080SS-25B-30B-150N", None, 0.79e-3, 1.04, 25040, 68.3),
        ("SFF-140DS-48K-80K-1000N", None, 19.11e-3, 6.39, 102590, 120.2),
        ("SFF-050DS-10B-14CN-25N", None, 0.12e-3, 0.45, 25410, 69.3),
        ("SFF-120DS-48B-166D-600N", None, 12.66e-3, 4.57, 100000, 85.9),
        ("SFF-090DS-CC-35B-42B-150N", None, 2.03e-3, 2.02, 85320, 86.6),
        ("SFF-080SS-30B-25K-200N", None, (1.25e-3 + 1.11e-3) / 2, (1.40 + 1.26) / 2, None, 68.2),
    ],
)
def test_printed_figures(api, code, shape, inertia, mass, price, length):
    part = api.validate(code)["part"]
    assert (part["shape"], part["price_jpy"]) == (shape, price)
    assert [part["inertia_kgm2"], part["mass_kg"], part["length_mm"]] == pytest.approx([inertia, mass, length])


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("SFR-050SA1-12B-20B", (56, "M5", 1, 7, "N10LTDK")),
        ("SFF-060DS-20B-22B-80N", (44, "M6", 2, 14, "N25LCK")),
        ("SFF-060DS-20B-24B-80N", (48, "M5", 2, 7, "N10LTDK")),
        ("SFF-080SS-22B-35B-200N", (70, "M8", 2, 34, "N50LCK")),
        ("SFF-080SS-22B-38B-200N", (74, "M8", 2, 34, "N50LCK")),
        ("SFF-080SS-22K-38K-150N", (73, "M6", 4, 10, "N12SPCK × 10N·m")),
        ("SFF-100SS-CF-38B-48B-250N", (84, "M10", 2, 65, "N100SPCK × 65N·m")),
        ("SFF-050SS-10B-16CN-25N", (29.5, "M10×1.25", 1, 30, None)),
    ],
)
def test_mounting_data_follows_the_bore(api, code, expected):
    hub = api.validate(code)["part"]["d2_hub"]
    assert (
        tuple(hub[key] for key in ("diameter_mm", "bolt", "bolt_count", "tightening_torque_nm", "wrench")) == expected
    )


def test_keyway_dimensions(api):
    part = api.validate("SFR-050SA1-12BH-24KJ")["part"]
    assert list(part["d1_hub"]["keyway"].values()) == ["H9", 4, 0.030, 0, 13.8, 0.3]
    assert list(part["d2_hub"]["keyway"].values()) == ["JS9", 8, 0.018, -0.018, 27.3, 0.3]


@pytest.mark.parametrize(
    ("inferred", "printed_neighbor"),
    [
        ("SFR-040SA1-24B-11BC", "SFR-040SA1-22B-11BC"),
        ("SFR-050SA1-12BH-14BC", "SFR-050SA1-12B-14BC"),
        ("SFF-090SS-28K-40K-300N", "SFF-090SS-28K-45K-300N"),
        ("SFF-080SS-30B-25K-200N", "SFF-080SS-25B-30B-200N"),
        ("SFF-060SS-24B-16CN-80N", "SFF-060SS-22B-16CN-80N"),
        ("SFF-060SS-CC-12B-14B-40N", "SFF-050SS-CC-12B-14B-16N"),
    ],
)
def test_only_inferred_data_is_warned_of(api, inferred, printed_neighbor):
    assert "unconfirmed_catalog_data" in issue_codes(api.validate(inferred), "warning")
    assert "unconfirmed_catalog_data" not in issue_codes(api.validate(printed_neighbor))
