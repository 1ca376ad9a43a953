"""Hold plain data against a msgspec type and name every bad field, where msgspec itself stops at the first.

Catalog files and request bodies both come through here.
"""

import difflib
import json
import math
import re
from collections.abc import Iterable
from functools import cache
from typing import Any

from msgspec import inspect

from schemas.common import FieldError

MAX_ERRORS = 100


class RepeatedKeys(dict[str, Any]):
    """An object in which some keys stood more than once."""

    repeated: tuple[str, ...] = ()


def quoted(value: object, most: int = 60) -> str:
    """A caller's value, short and safe to put in a message."""
    if isinstance(value, dict):
        return "an object"
    if isinstance(value, list):
        return "a list"
    text = json.dumps(value, ensure_ascii=False, default=str)
    return printable(text if len(text) <= most else text[: most - 1] + "…")


def printable(text: str) -> str:
    """Replace lone surrogates, which no encoder takes, one for one."""
    return text if text.isascii() else re.sub("[\ud800-\udfff]", "\ufffd", text)


def nearest_hint(name: str, known: Iterable[str]) -> str:
    names = {option.lower(): option for option in known}
    wanted = name[:80].lower()
    longer = [option for option in names if wanted and option.startswith(wanted + "_")]
    nearest = longer or difflib.get_close_matches(wanted, names, n=1, cutoff=0.5)
    if nearest:
        return f" Did you mean {quoted(names[nearest[0]])}?"
    return f" Known: {', '.join(list(names.values())[:30])}." if names else ""


@cache
def type_info(target: Any) -> inspect.Type:
    return inspect.type_info(target)


def bare(info: inspect.Type) -> inspect.Type:
    """The type inside an optional or a description."""
    while isinstance(info, inspect.Metadata | inspect.UnionType):
        if isinstance(info, inspect.Metadata):
            info = info.type
        else:
            info = next(member for member in info.types if not isinstance(member, inspect.NoneType))
    return info


def check_fields(data: object, target: Any) -> tuple[Any, list[FieldError]]:
    """The data, ready for `msgspec.convert`, and its faults."""
    walker = _Walker()
    cleaned = walker.walk(data, type_info(target), "")
    return cleaned, walker.errors


def _child(pointer: str, key: str) -> str:
    return f"{pointer}/{printable(key[:80]).replace('~', '~0').replace('/', '~1')}"


class _Walker:
    def __init__(self) -> None:
        self.errors: list[FieldError] = []

    def fail(self, pointer: str, detail: str) -> None:
        if len(self.errors) < MAX_ERRORS:
            self.errors.append(FieldError(pointer, detail))

    def walk(self, value: Any, info: inspect.Type, pointer: str) -> Any:
        info = bare(info)
        match info:
            case inspect.StructType() if isinstance(value, dict):
                return self.struct(value, info, pointer)
            case inspect.DictType() if isinstance(value, dict):
                for key in value:
                    self.walk(key, info.key_type, _child(pointer, key))
                return {key: self.walk(item, info.value_type, _child(pointer, key)) for key, item in value.items()}
            case inspect.StructType() | inspect.DictType():
                self.fail(pointer, f"Expected an object, got {quoted(value)}.")
            case inspect.ListType() if not isinstance(value, list):
                self.fail(pointer, f"Expected a list, got {quoted(value)}.")
            case inspect.ListType() if self.length_fits(value, info, pointer, "items"):
                return [self.walk(item, info.item_type, f"{pointer}/{at}") for at, item in enumerate(value)]
            case inspect.FloatType() | inspect.IntType():
                return self.number(value, info, pointer)
            case inspect.StrType():
                return self.text(value, info, pointer)
            case inspect.LiteralType() if value not in info.values:
                self.fail(pointer, f"Expected one of {', '.join(map(str, info.values))}; got {quoted(value)}.")
            case inspect.BoolType() if not isinstance(value, bool):
                self.fail(pointer, f"Expected true or false, got {quoted(value)}.")
        return value

    def struct(self, value: dict[str, Any], info: inspect.StructType, pointer: str) -> dict[str, Any]:
        fields = {field.encode_name: field for field in info.fields}
        for key in value.repeated if isinstance(value, RepeatedKeys) else ():
            self.fail(_child(pointer, key), "Duplicate key: it is given more than once, so its value is unclear.")
        cleaned = {}
        for key, item in value.items():
            if key not in fields:
                if len(self.errors) < MAX_ERRORS:
                    self.fail(_child(pointer, key), f"Unknown field {quoted(key)}.{nearest_hint(key, fields)}")
            elif item is not None:
                cleaned[key] = self.walk(item, fields[key].type, f"{pointer}/{key}")
        for key, field in fields.items():
            if field.required and key not in cleaned:
                self.fail(f"{pointer}/{key}", "This field is required.")
        return cleaned

    def length_fits(self, value: Any, info: inspect.ListType | inspect.StrType, pointer: str, noun: str) -> bool:
        if info.min_length is not None and len(value) < info.min_length:
            self.fail(pointer, f"Too few {noun}: {len(value)}, and the least is {info.min_length}.")
        elif info.max_length is not None and len(value) > info.max_length:
            self.fail(pointer, f"Too many {noun}: {len(value)}, and the most is {info.max_length}.")
        else:
            return True
        return False

    def text(self, value: Any, info: inspect.StrType, pointer: str) -> Any:
        if not isinstance(value, str):
            self.fail(pointer, f"Expected text in quotes, got {quoted(value)}.")
            return value
        if self.length_fits(value, info, pointer, "characters") and info.pattern and not re.search(info.pattern, value):
            self.fail(pointer, f"Must match {info.pattern}; got {quoted(value)}.")
        return printable(value)

    def number(self, value: Any, info: inspect.FloatType | inspect.IntType, pointer: str) -> Any:
        if isinstance(value, str):
            self.fail(pointer, f"Expected a number, got the text {quoted(value)}. Write it with no quotes or unit.")
        elif isinstance(value, bool) or not isinstance(value, int | float):
            self.fail(pointer, f"Expected a number, got {quoted(value)}.")
        elif isinstance(value, float) and not math.isfinite(value):
            self.fail(pointer, "Expected a finite number.")
        elif info.gt is not None and value <= info.gt:
            self.fail(pointer, f"Must be above {info.gt:g}; got {quoted(value)}.")
        elif info.ge is not None and value < info.ge:
            self.fail(pointer, f"Must be at least {info.ge:g}; got {quoted(value)}.")
        elif info.le is not None and value > info.le:
            self.fail(pointer, f"Must be at most {info.le:g}; got {quoted(value)}.")
        elif isinstance(info, inspect.IntType):
            if value == int(value):
                return int(value)
            self.fail(pointer, f"Expected a whole number, got {quoted(value)}.")
        return value
