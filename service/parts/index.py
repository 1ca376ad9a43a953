"""The catalog, indexed once for the questions that routes ask."""

from collections.abc import Iterator

from catalog.format.fields import nearest_hint, quoted
from catalog.model import Catalog, Model, Series, Variant, compact
from schemas.common import Cleanroom
from service.messages.issues import Contradiction
from service.parts.ends import End, Fitting, fittings
from service.parts.remarks import Remarks


class PartIndex:
    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self.version = catalog.version
        self.remarks = {variant: Remarks(catalog, variant) for variant in catalog.variants}
        self.models_of: dict[Series, list[Model]] = {series: [] for series in catalog.series.values()}
        for model in catalog.models.values():
            self.models_of[model.series].append(model)
        self.variants_of = {
            series: tuple(variant for model in models for variant in model.variants)
            for series, models in self.models_of.items()
        }
        self.spacer_kinds = {
            series: sorted({variant.plastic_spacer for variant in variants}) or [False]
            for series, variants in self.variants_of.items()
        }
        self.stocked_series = [series for series, models in self.models_of.items() if models]
        self._by_bores: dict[tuple[Cleanroom | None, float, float], list[Variant]] = {}
        for variant in catalog.variants:
            pairs = {(min(d1, d2), max(d1, d2)) for d1 in variant.d1.bores_mm for d2 in variant.d2.bores_mm}
            for small, large in pairs:
                self._by_bores.setdefault((variant.cleanroom, small, large), []).append(variant)

    def fitting(self, cleanroom: Cleanroom | None, first: End, second: End) -> Iterator[Fitting]:
        """Every part that takes both shaft ends."""
        small, large = sorted((first.bore_mm, second.bore_mm))
        return fittings(self._by_bores.get((cleanroom, small, large), ()), first, second)

    def model(self, name: str) -> Model | None:
        return self.catalog.models.get(compact(name))

    def unknown_model(self, name: str) -> str:
        hint = nearest_hint(name, (model.name for model in self.catalog.models.values()))
        return f"No model is named {quoted(name)}.{hint}"

    def series(self, name: str, pointer: str) -> Series:
        known = self.catalog.series
        found = known.get(name) or next((each for each in known.values() if each.name.upper() == name.upper()), None)
        if found is None:
            raise Contradiction.at(pointer, f"No series is named {quoted(name)}.{nearest_hint(name, known)}")
        return found
