"""Convert the contract to the part of OpenAPI 3.0.3 that gateways and ERP mappers import.

SAP's message mapping takes no allOf or anyOf. AWS API Gateway and Azure API Management take no reference to a response
or a header, and AWS no example or exclusiveMinimum.
"""

from typing import Any

from service.api.contract.components import REFERENCE, Schema

_NULL = {"type": "null"}
# Stands for "above 0". It lies below every real figure, and within what a decimal type holds.
_LEAST_POSITIVE = 1e-20


def downgrade(document: Schema) -> Schema:
    nullable: set[str] = set()
    components = document["components"]
    converted: Schema = _convert(document | {"components": {"schemas": components["schemas"]}}, components, nullable)
    # In 3.0 a reference cannot be widened to take null, so the schema referred to must take it itself.
    for name in sorted(nullable):
        converted["components"]["schemas"][name]["nullable"] = True
    return converted | {"openapi": "3.0.3"}


def _convert(node: Any, components: Schema, nullable: set[str]) -> Any:
    if isinstance(node, list):
        return [_convert(item, components, nullable) for item in node]
    if not isinstance(node, dict):
        return node
    if "$ref" in node and not node["$ref"].startswith(REFERENCE.format(name="")):
        *_, kind, name = node["$ref"].split("/")
        return _convert(components[kind][name], components, nullable)
    schema = {
        key: _convert(value, components, nullable) for key, value in node.items() if key not in ("example", "examples")
    }
    if "exclusiveMinimum" in schema:
        schema["minimum"] = schema.pop("exclusiveMinimum") + _LEAST_POSITIVE
    if _NULL in schema.get("anyOf", ()):
        first, *others = [member for member in schema.pop("anyOf") if member != _NULL]
        if "$ref" in first:
            nullable.add(first["$ref"].rpartition("/")[2])
        if "enum" in first:
            first["enum"] = [*first["enum"], None]
        # With no anyOf, a value that is a number or a text can only be left without a type.
        schema = ({} if others else first) | schema | {"nullable": True}
    # Whatever stands beside a reference is ignored, and only allOf could keep it.
    return {"$ref": schema["$ref"]} if "$ref" in schema else schema
