"""The compiled catalog. Its structs compare by identity, so they are cheap dictionary keys."""

from functools import lru_cache

from msgspec import Struct

from catalog.format.rows import (
    BoltRow,
    ClampElementRow,
    ClampGuideRow,
    ClampSeriesRow,
    FamilyRow,
    InferenceMark,
    InferenceRow,
    MaterialRow,
    MethodRow,
    SeriesRow,
    Style,
    VariantRow,
)
from schemas.common import Cleanroom, Fastening, Form, KeywayClass, Tolerance
from schemas.parts import Part, PartHub


@lru_cache(maxsize=512)
def format_size(size_mm: float) -> str:
    return f"{size_mm:.10g}"


def compact(name: str) -> str:
    """A name with only its letters and digits, for look-ups that forgive punctuation."""
    return "".join(char for char in name.upper() if char.isascii() and (char.isalnum() or char == "."))


class Hub(Struct, frozen=True, eq=False):
    """One bore with one set of options."""

    bore_mm: float
    style: Style
    form: Form
    fastening: Fastening | None
    tolerance: Tolerance | None
    accepts: frozenset[Tolerance]
    keyway: KeywayClass | None
    always_keyed: bool
    # The hub as an order code writes it, and its place among equal bores.
    token: str
    rank: int
    torque_limit_nm: float | None
    inferred: tuple[InferenceMark, ...]
    source: str
    view: PartHub


class HubSet(Struct, frozen=True, eq=False):
    """The hubs offered on one side of a variant. Variants with the same hubs share one set."""

    style: Style
    form: Form
    hubs: tuple[Hub, ...]
    bores_mm: tuple[float, ...]
    by_bore: dict[float, tuple[Hub, ...]]
    by_token: dict[str, Hub]


class Series(Struct, frozen=True, eq=False):
    name: str
    row: SeriesRow
    method: MethodRow
    # The code template as (the literal before a field, the field) pairs, and the literal after the last.
    fields: tuple[tuple[str, str], ...]
    ending: str
    families: dict[str, FamilyRow]


class Variant(Struct, frozen=True, eq=False):
    """One printed row: a model with a kind of hub and a range of bores on each side."""

    row: VariantRow
    series: Series
    model: str
    cleanroom: Cleanroom | None
    suffix: str | None
    d1: HubSet
    d2: HubSet
    # Hubs of one style are interchangeable, so the smaller bore is d1.
    like_hubs: bool
    mixed: bool
    plastic_spacer: bool
    min_ambient_c: float | None
    max_ambient_c: float | None
    # The order code's text before, between and after the two hubs.
    code_pieces: tuple[str, str, str]
    # The part with its first hubs, for `resolve` to copy.
    view: Part


class Model(Struct, frozen=True, eq=False):
    name: str
    series: Series
    variants: tuple[Variant, ...]


class Catalog(Struct, frozen=True, eq=False):
    version: str
    series: dict[str, Series]
    methods: dict[str, MethodRow]
    # By compact name.
    models: dict[str, Model]
    variants: tuple[Variant, ...]
    inferences: dict[str, InferenceRow]
    clamp_guide: ClampGuideRow
    clamp_series: dict[str, ClampSeriesRow]
    clamp_elements: dict[str, ClampElementRow]
    materials: dict[str, MaterialRow]
    bolts: dict[str, BoltRow]
