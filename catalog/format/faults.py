"""Faults in catalog files."""

from msgspec import Struct

from catalog.text.phrases import Phrase


class Fault(Struct, frozen=True):
    file: Phrase | str
    row: Phrase | str
    cause: Phrase


class CatalogError(Exception):
    """The catalog cannot be served."""

    def __init__(self, faults: list[Fault]) -> None:
        super().__init__(faults)
        self.faults = faults
