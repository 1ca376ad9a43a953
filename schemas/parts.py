"""An orderable part, as every route shows it."""

from typing import Annotated

from schemas.common import Cleanroom, Fastening, Form, KeywayClass, Output, Tolerance, doc


class Dimension(Output, frozen=True):
    """A further dimension, under the letter that the maker's drawing gives it."""

    symbol: Annotated[str, doc("The printed letter.")]
    value_mm: Annotated[float, doc("Its value.")]


class Keyway(Output, frozen=True):
    """A milled keyway."""

    tolerance: Annotated[KeywayClass, doc("The class of its width.")]
    width_mm: Annotated[float | None, doc("W.")] = None
    width_upper_mm: Annotated[float | None, doc("The upper deviation of W.")] = None
    width_lower_mm: Annotated[float | None, doc("The lower deviation of W.")] = None
    height_mm: Annotated[float | None, doc("T, across the bore to the keyway's floor.")] = None
    height_upper_mm: Annotated[float | None, doc("The upper deviation of T.")] = None


class PartHub(Output, frozen=True):
    """One hub, with what a fitter needs to mount it."""

    bore_mm: Annotated[float, doc("The bore; for a flange, its outer diameter.")]
    form: Annotated[Form, doc("The shaft end it takes.")]
    fastening: Annotated[Fastening | None, doc("How it grips a straight shaft.")]
    tolerance: Annotated[Tolerance | None, doc("The shaft tolerance it is bored for.")]
    keyway: Annotated[Keyway | None, doc("Its keyway, if any.")]
    torque_limit_nm: Annotated[float | None, doc("What this bore can hold, where that is less than the rating.")]
    diameter_mm: Annotated[float | None, doc("N, the hub's outer diameter.")]
    length_mm: Annotated[float | None, doc("LF, the length that the shaft must fill.")]
    bolt: Annotated[str | None, doc("The thread of its bolts, or of its center nut.")]
    bolt_count: Annotated[int | None, doc("How many this hub has.")]
    tightening_torque_nm: Annotated[float | None, doc("The tightening torque; the low end if a range is printed.")]
    max_tightening_torque_nm: Annotated[float | None, doc("The high end of that range.")]
    wrench: Annotated[str | None, doc("The torque tool that the maker names.")]
    bit: Annotated[str | None, doc("Its bit or head.")]
    release_screws: Annotated[str | None, doc("Count and thread of a wedge hub's release holes.")]
    holding_holes: Annotated[int | None, doc("How many holes (H) hold a wedge hub while it is tightened.")]
    dimensions: Annotated[tuple[Dimension, ...], doc("The other printed dimensions.")]


class Ratings(Output, frozen=True):
    """The printed figures of one catalog row. One that the maker does not print is null."""

    series: Annotated[str, doc("The series.")]
    model: Annotated[str, doc("The model.")]
    shape: Annotated[str | None, doc("SFR's shape A, B or C, which follows from the bores.")]
    cleanroom: Annotated[Cleanroom | None, doc("The clean-room grease, if it is such a part.")]
    rated_torque_nm: Annotated[float, doc("The rating before any bore limit.")]
    max_speed_rpm: Annotated[float | None, doc("The top speed.")]
    parallel_mm: Annotated[float | None, doc("The allowed parallel misalignment.")]
    angular_deg: Annotated[float | None, doc("The allowed angular misalignment.")]
    axial_mm: Annotated[float | None, doc("The allowed axial displacement, either way.")]
    stiffness_nm_per_rad: Annotated[float | None, doc("Torsional stiffness.")]
    axial_stiffness_n_per_mm: Annotated[float | None, doc("Axial stiffness.")]
    inertia_kgm2: Annotated[float | None, doc("Moment of inertia.")]
    mass_kg: Annotated[float | None, doc("Mass.")]
    price_jpy: Annotated[int | None, doc("The catalog's list price; null where none is printed.")]
    outer_diameter_mm: Annotated[float | None, doc("The largest diameter, a flange included.")]
    length_mm: Annotated[float | None, doc("The overall length, a taper adapter included.")]
    spacer_length_mm: Annotated[float | None, doc("LP, the element or spacer between the hubs.")]
    gap_mm: Annotated[float | None, doc("S, the gap beside each hub.")]
    passage_mm: Annotated[float | None, doc("d3, the opening of a rubber element.")]
    spacer_bore_mm: Annotated[float | None, doc("d3, the bore of a metal spacer.")]
    element_bore_mm: Annotated[float | None, doc("K, the bore of a disc.")]
    source: Annotated[str, doc("The table or file that these figures come from.")]
    max_torque_nm: Annotated[float | None, doc("The maximum for a rare peak, such as a start.")]


class Part(Ratings, frozen=True):
    """A model with two hubs."""

    allowed_torque_nm: Annotated[float, doc("The least of the rating and each bore's limit.")]
    d1_hub: Annotated[PartHub, doc("The first hub in the order code.")]
    d2_hub: Annotated[PartHub, doc("The second hub in the order code.")]
