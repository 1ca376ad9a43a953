"""The language of the present request or command, and the translations. They are gettext files in `japanese`."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, lru_cache
from importlib import resources
from typing import Any, Literal, ParamSpec, TypeVar, get_args

from schemas.common import Language

P = ParamSpec("P")
T = TypeVar("T")
Domain = Literal["service", "catalog", "page"]

LANGUAGES: tuple[Language, ...] = get_args(Language)
LANGUAGE: ContextVar[Language] = ContextVar("language", default="en")


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    token = LANGUAGE.set(language)
    try:
        yield
    finally:
        LANGUAGE.reset(token)


@cache
def japanese(domain: Domain) -> dict[str, str]:
    """By a sentence's key, or by its English where it has none. One marked fuzzy is left in English."""
    # Imported here, as a worker that answers only in English never needs it.
    import polib

    text = (resources.files(__package__) / "japanese" / f"{domain}.po").read_text("utf-8")
    return {entry.msgctxt or entry.msgid: entry.msgstr for entry in polib.pofile(text).translated_entries()}


def worded_once(most: int) -> Callable[[Callable[P, T]], Callable[P, T]]:
    """`lru_cache` for a function whose result holds sentences: each language has its own."""

    def decorate(function: Callable[P, T]) -> Callable[P, T]:
        caches: dict[Language, Any] = {language: lru_cache(most, typed=True)(function) for language in LANGUAGES}
        current = LANGUAGE.get
        return lambda *arguments, **named: caches[current()](*arguments, **named)

    return decorate
