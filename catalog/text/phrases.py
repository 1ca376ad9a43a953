"""What the catalog's code has to say, as data. `service/messages` puts it into words."""

from msgspec import Struct


class Phrase(Struct, frozen=True):
    """The key of a sentence, and its arguments. An argument may be a phrase itself."""

    key: str
    values: tuple[tuple[str, object], ...]


def phrase(key: str, /, **values: object) -> Phrase:
    return Phrase(key, tuple(values.items()))
