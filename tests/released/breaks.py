"""Compare two contracts: every way in which the newer one would break a program written against the older."""

import math

_LOWER = ("minimum", "exclusiveMinimum", "minLength", "minItems")
_UPPER = ("maximum", "maxLength", "maxItems")


def breaks(old, new):
    comparison = _Comparison(old, new)
    for path, item in old["paths"].items():
        for method, operation in item.items():
            if successor := new["paths"].get(path, {}).get(method):
                comparison.operation(f"{method} {path}", operation, successor)
            else:
                comparison.found.add(f"{method} {path} is gone")
    return sorted(comparison.found)


def _resolved(document, node):
    if "$ref" not in node:
        return node
    _, _, kind, name = node["$ref"].split("/")
    return document["components"][kind][name]


def _least(schema):
    return max(((schema[key], key.startswith("exclusive")) for key in _LOWER if key in schema), default=(-math.inf,))


class _Comparison:
    def __init__(self, old, new):
        self.old, self.new, self.found = old, new, set()

    def operation(self, name, old, new):
        if old["operationId"] != new["operationId"]:
            self.found.add(f"{name} has another operationId")
        self.schema(name, *(_as_object(each.get("parameters", [])) for each in (old, new)), sent=True)
        if "requestBody" in old:
            self.content(name, old["requestBody"], new.get("requestBody", {}), sent=True)
        for status, response in old["responses"].items():
            successor = _resolved(self.new, new["responses"].get(status, {}))
            self.content(f"{name} {status}", _resolved(self.old, response), successor, sent=False)

    def content(self, name, old, new, sent):
        for media_type, body in old.get("content", {}).items():
            if media_type not in new.get("content", {}):
                self.found.add(f"{name} has lost {media_type}")
            elif "schema" in body:
                self.schema(name, body["schema"], new["content"][media_type]["schema"], sent)

    def schema(self, name, old, new, sent):
        before, after = self.members(self.old, old), self.members(self.new, new)
        for kind in before.keys() - after.keys():
            if sent or kind != "null":
                self.found.add(f"{name} is no longer {kind}")
        if not sent:
            self.found |= {f"{name} may now be {kind}" for kind in after.keys() - before.keys()}
        for kind in before.keys() & after.keys():
            self.member(name, before[kind], after[kind], sent)

    def members(self, document, schema):
        resolved = (_resolved(document, member) for member in schema.get("anyOf", [schema]))
        return {member["type"]: member for member in resolved}

    def member(self, name, old, new, sent):
        name = old.get("title", name)
        if "enum" in new:
            self.found |= {f"{name} has lost {value}" for value in old.get("enum", ["any"]) if value not in new["enum"]}
        shorter = any(new.get(key, math.inf) < old.get(key, math.inf) for key in _UPPER)
        if "enum" in old and "enum" not in new:
            lengths = range(new.get("minLength", 0), new["maxLength"] + 1)
            self.found |= {f"{name} has lost {value}" for value in old["enum"] if len(value) not in lengths}
        elif sent and (shorter or _least(new) > _least(old) or new.get("pattern") not in (None, old.get("pattern"))):
            self.found.add(f"{name} takes less")
        if "items" in old:
            self.schema(name, old["items"], new["items"], sent)
        before, after = set(old.get("required", [])), set(new.get("required", []))
        for key in after - before if sent else (before - after) & new.get("properties", {}).keys():
            self.found.add(f"{name}.{key} is {'now' if sent else 'no longer'} required")
        for key, field in old.get("properties", {}).items():
            if key in new["properties"]:
                self.schema(f"{name}.{key}", field, new["properties"][key], sent)
            else:
                self.found.add(f"{name}.{key} is gone")


def _as_object(parameters):
    return {
        "type": "object",
        "properties": {each["name"]: each["schema"] for each in parameters},
        "required": [each["name"] for each in parameters if each["required"]],
    }
