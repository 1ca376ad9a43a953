"""Rules between the keys of a row, and between rows, that the row types cannot state."""

from itertools import pairwise

from catalog.format.rows import (
    BoltRow,
    ClampElementRow,
    ClampSeriesRow,
    FamilyRow,
    HubRow,
    InferenceRow,
    MethodRow,
    SeriesRow,
    VariantRow,
)
from catalog.loading.tables import Tables


def check_consistency(tables: Tables) -> None:
    for method in tables.rows(MethodRow).values():
        _check_method(tables, method)
    marked: list[HubRow | VariantRow | FamilyRow] = [
        *tables.rows(HubRow).values(),
        *tables.rows(VariantRow).values(),
        *tables.rows(FamilyRow).values(),
    ]
    for row in marked:
        for mark in row.inferred:
            tables.refer(row, "inferred", mark.datum, InferenceRow)
    ranged: list[SeriesRow | VariantRow] = [*tables.rows(SeriesRow).values(), *tables.rows(VariantRow).values()]
    for rated in ranged:
        low, high = rated.min_ambient_c, rated.max_ambient_c
        if (low is None) != (high is None) or (low is not None and high is not None and low >= high):
            tables.fault(rated, "min_ambient_c and max_ambient_c: give both, the first below the second")
    for element in tables.rows(ClampElementRow).values():
        tables.refer(element, "series", element.series, ClampSeriesRow)
        if element.outer_diameter_mm <= element.bore_mm:
            tables.fault(element, "outer_diameter_mm: must be larger than bore_mm")
        if element.preload_n and element.preload_n <= (element.initial_preload_n or 0):
            tables.fault(element, "preload_n: must be larger than initial_preload_n")
    for bolt in tables.rows(BoltRow).values():
        if not len(bolt.classes) == len(bolt.preloads_n) == len(bolt.torques_nm):
            tables.fault(bolt, "preloads_n and torques_nm: give one of each for every class")


def _check_method(tables: Tables, method: MethodRow) -> None:
    for datum in method.load.inferred.values():
        tables.refer(method, "load/inferred", datum, InferenceRow)
    for key in ("hours", "starts", "ambient", "spacer_ambient"):
        if (bands := getattr(method, key)) is None:
            continue
        edges = bands.up_to if bands.lowest is None else [bands.lowest, *bands.up_to]
        if len(bands.up_to) != len(bands.factors):
            tables.fault(method, f"{key}: give one factor for each edge in up_to")
        if any(low >= high for low, high in pairwise(edges)):
            tables.fault(method, f"{key}: the edges must rise")
        if key in ("hours", "starts") and (bands.lowest is not None or edges[0] <= 0):
            tables.fault(method, f"{key}: the first band starts at 0, so it has no `lowest` and its edge is above 0")
