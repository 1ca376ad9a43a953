"""Convert the contract to OpenAPI 3.0.3, the only version that some gateways and mappers take."""

from typing import Any

from service.api.contract_schemas import Schema

_NULL = {"type": "null"}


def downgrade(document: Schema) -> Schema:
    nullable: set[str] = set()
    converted: Schema = _convert(document, nullable)
    # In 3.0 a reference cannot be widened to take null, so the schema referred to must take it itself.
    for name in sorted(nullable):
        converted["components"]["schemas"][name]["nullable"] = True
    return converted | {"openapi": "3.0.3"}


def _convert(node: Any, nullable: set[str]) -> Any:
    if isinstance(node, list):
        return [_convert(item, nullable) for item in node]
    if not isinstance(node, dict):
        return node
    schema = {key: value if key == "example" else _convert(value, nullable) for key, value in node.items()}
    if "exclusiveMinimum" in schema:
        schema |= {"minimum": schema["exclusiveMinimum"], "exclusiveMinimum": True}
    if "examples" in schema:
        schema["example"] = schema.pop("examples")[0]
    if _NULL in schema.get("anyOf", ()):
        first, *others = [member for member in schema.pop("anyOf") if member != _NULL]
        first = first | {"nullable": True}
        if "$ref" in first:
            nullable.add(first["$ref"].rpartition("/")[2])
            first["type"] = "object"
        if "enum" in first:
            first["enum"] = [*first["enum"], None]
        schema = {"anyOf": [first, *others]} | schema if others else first | schema
    if "$ref" in schema and len(schema) > 1:
        # In 3.0 whatever stands beside a reference is ignored.
        schema["allOf"] = [{"$ref": schema.pop("$ref")}]
    return schema
