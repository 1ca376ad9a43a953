"""The contract's schemas: msgspec's own, completed with what ERP mappers need."""

from collections.abc import Iterable
from typing import Any

import msgspec

Schema = dict[str, Any]

REFERENCE = "#/components/schemas/{name}"
# Longer endings first.
_UNITS = {
    "_nm_per_rad": "N·m/rad", "_n_per_mm": "N/mm", "_per_hour": "1/h", "_per_day": "h/d", "_kgm2": "kg·m²",
    "_rpm": "1/min", "_mpa": "MPa", "_deg": "°", "_jpy": "JPY", "_mm": "mm", "_nm": "N·m", "_kw": "kW", "_kg": "kg",
    "_hz": "Hz", "_c": "°C", "_n": "N",
}  # fmt: skip
_UNIT_IN_ANOTHER_FIELD = ("value", "limit")
# Every input states its own bounds. These hold whatever can be computed from inputs within them.
_OUTPUT_BOUNDS: dict[str, Schema] = {
    "number": {"minimum": -1e40, "maximum": 1e40},
    "integer": {"minimum": 0, "maximum": 2**53 - 1},
    "string": {"maxLength": 4000},
    "array": {"maxItems": 50_000},
}


def component_schemas(types: Iterable[type]) -> dict[str, Schema]:
    components: dict[str, Schema] = msgspec.json.schema_components(list(types), ref_template=REFERENCE)[1]
    for component in components.values():
        component["properties"] = {
            name: _field(name, schema, components) for name, schema in component["properties"].items()
        }
        if component.get("additionalProperties", True):
            # An answer always holds every field.
            component["required"] = list(component["properties"])
        if not component.get("required"):
            component.pop("required", None)
    return dict(sorted(components.items()))


def _field(name: str, schema: Schema, components: dict[str, Schema]) -> Schema:
    members = [dict(member) for member in schema.get("anyOf", [schema])]
    descriptions = [each.pop("description") for each in (schema, *members) if "description" in each]
    field: Schema = {"anyOf": [_bounded(member) for member in members]} if "anyOf" in schema else _bounded(members[0])
    field.pop("default", None)
    # msgspec drops the description of an optional object, so that takes its type's.
    field["description"] = (descriptions or [components[members[0]["$ref"].rpartition("/")[2]]["description"]])[0]
    kinds = {member.get("items", member).get("type") for member in members}
    if kinds & {"number", "integer"}:
        unit = next((unit for ending, unit in _UNITS.items() if name.endswith(ending)), None)
        if unit:
            field["description"] += f" Unit: {unit}."
        field["x-unit"] = unit or ("see description" if name in _UNIT_IN_ANOTHER_FIELD and "number" in kinds else "1")
    return field


def _bounded(schema: Schema) -> Schema:
    if "enum" in schema:
        return {"type": "string", **schema}
    defaults = dict(_OUTPUT_BOUNDS.get(schema.get("type", ""), {}))
    if "exclusiveMinimum" in schema:
        del defaults["minimum"]
    return defaults | schema | ({"items": _bounded(schema["items"])} if "items" in schema else {})
