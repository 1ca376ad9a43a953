"""Why a request or a catalog file is refused."""

from collections.abc import Iterable

from catalog.format.faults import Fault
from catalog.text.quoting import nearest_hint
from schemas.common import FieldError
from service.messages.sentences import render, say


class Contradiction(Exception):
    """Each field is well formed, but they contradict each other or name nothing in the catalog."""

    def __init__(self, errors: list[FieldError]) -> None:
        super().__init__(" ".join(dict.fromkeys(error.detail for error in errors)))
        self.errors = errors

    @classmethod
    def at(cls, pointer: str, key: str, /, **values: object) -> "Contradiction":
        return cls([field_error(pointer, key, **values)])


def field_error(pointer: str, key: str, /, **values: object) -> FieldError:
    return FieldError(pointer, say(key, **values))


def hint(name: str, known: Iterable[str]) -> str:
    return str(render(nearest_hint(name, known)))


def describe_fault(fault: Fault) -> str:
    return ": ".join(render(part) for part in (fault.file, fault.row, fault.cause) if part)
