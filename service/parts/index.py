"""The catalog, indexed once for the questions that routes ask."""

from catalog.fields import nearest_hint, quoted
from catalog.model import Catalog, Model, Series, Variant, compact
from schemas.common import Cleanroom
from service.issues import Contradiction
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
        self.stocked_series = [series for series, models in self.models_of.items() if models]
        self._by_bores: dict[tuple[Cleanroom | None, float, float], list[Variant]] = {}
        for variant in catalog.variants:
            pairs = {(min(d1, d2), max(d1, d2)) for d1 in variant.d1.bores_mm for d2 in variant.d2.bores_mm}
            for small, large in pairs:
                self._by_bores.setdefault((variant.cleanroom, small, large), []).append(variant)

    def with_bores(self, cleanroom: Cleanroom | None, first_mm: float, second_mm: float) -> list[Variant]:
        """The variants that offer one of the bores on each side."""
        key = (cleanroom, first_mm, second_mm) if first_mm <= second_mm else (cleanroom, second_mm, first_mm)
        return self._by_bores.get(key, [])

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
