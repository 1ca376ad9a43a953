"""Faults in catalog files."""

from msgspec import Struct


class Fault(Struct, frozen=True):
    file: str
    row: str
    cause: str

    def __str__(self) -> str:
        return ": ".join(part for part in (self.file, self.row, self.cause) if part)


class CatalogError(Exception):
    """The catalog cannot be served."""

    def __init__(self, faults: list[Fault]) -> None:
        super().__init__("\n".join(map(str, faults)))
        self.faults = faults
