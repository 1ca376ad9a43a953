"""The catalog, indexed once for the questions that routes ask."""

from catalog.model import Catalog, Model, Series, compact
from catalog.text.quoting import quoted
from schemas.common import Cleanroom
from service.messages.refusals import Contradiction, hint
from service.messages.sentences import say
from service.parts.ends import Fit, ShaftEnd, denoised
from service.parts.inches import unrounded
from service.parts.remarks import RemarksByVariant
from service.parts.screen import Screen, ShaftPair, each_slot


class PartIndex:
    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self.version = catalog.version
        self.remarks = RemarksByVariant(catalog)
        self.models_of: dict[Series, list[Model]] = {series: [] for series in catalog.series.values()}
        for model in catalog.models.values():
            self.models_of[model.series].append(model)
        self.variants_of = {
            series: tuple(variant for model in models for variant in model.variants)
            for series, models in self.models_of.items()
        }
        self.stocked_series = [series for series, models in self.models_of.items() if models]
        self.position = {variant: at for at, variant in enumerate(catalog.variants)}
        self.screen = Screen(catalog.variants)
        self.of_cleanroom = self.screen.grouped(lambda variant: variant.cleanroom)
        self._bores = {bore for each in catalog.variants for bore in each.d1.bores_mm + each.d2.bores_mm}

    def nominal(self, size_mm: float) -> float:
        """The size that was meant. One that a catalog lists is meant as it stands."""
        return (
            size_mm if size_mm in self._bores or (size_mm := denoised(size_mm)) in self._bores else unrounded(size_mm)
        )

    def fits(self, cleanroom: Cleanroom | None, first: ShaftEnd, second: ShaftEnd) -> list[Fit]:
        """Every part that takes both shaft ends, in the catalog's order."""
        pair = ShaftPair(self.screen, first, second)
        found = map(pair.fit, each_slot(pair.take_both & self.of_cleanroom[cleanroom]))
        return sorted(found, key=lambda fit: self.position[fit.variant])

    def model(self, name: str) -> Model | None:
        return self.catalog.models.get(compact(name))

    def unknown_model(self, name: str) -> str:
        nearest = hint(name, (model.name for model in self.catalog.models.values()))
        return say("refused.no_model", name=quoted(name), hint=nearest)

    def series(self, name: str, pointer: str) -> Series:
        known = self.catalog.series
        found = known.get(name) or next((each for each in known.values() if each.name.upper() == name.upper()), None)
        if found is None:
            raise Contradiction.at(pointer, "refused.no_series", name=quoted(name), hint=hint(name, known))
        return found
