"""Real requests with numbers pushed to the ends of their bounds. The encoder would hide a NaN as null."""

import math
import random

import msgspec
import pytest

from service.api.contract.document import contract
from service.api.routes.operations import OPERATIONS
from service.messages.refusals import Contradiction

SCHEMAS = contract()["components"]["schemas"]
WITH_NUMBERS = [each for each in OPERATIONS if each.method == "POST" and "order-codes" not in each.path]


def pushed(rng, example, schema, share):
    result = dict(example)
    for key, field in schema["properties"].items():
        kind = field.get("anyOf", [field])[0]
        if "$ref" in kind and key in example:
            result[key] = pushed(rng, example[key], SCHEMAS[kind["$ref"].rpartition("/")[2]], share)
        elif kind.get("type") in ("number", "integer") and rng.random() < share:
            least = kind["minimum"] if "minimum" in kind else math.nextafter(kind["exclusiveMinimum"], 1)
            near = [math.nextafter(least, math.inf), max(least, 1e-160)] if kind["type"] == "number" else []
            result[key] = rng.choice([least, kind["maximum"], kind["maximum"], *near])
    return result


def numbers(tree):
    if isinstance(tree, msgspec.Struct):
        tree = msgspec.structs.astuple(tree)
    if isinstance(tree, float):
        yield tree
    for child in tree if isinstance(tree, list | tuple) else ():
        yield from numbers(child)


@pytest.mark.parametrize("operation", WITH_NUMBERS, ids=lambda each: each.id)
def test_every_figure_stays_within_the_contracts_bounds(api, operation):
    rng, answered = random.Random(1), 0
    for _ in range(600):
        body = pushed(rng, operation.example, SCHEMAS[operation.input.__name__], rng.choice([0.05, 0.15, 0.5]))
        try:
            answer = operation.run(api.services, msgspec.convert(body, operation.input))
        except Contradiction:
            continue
        answered += 1
        assert all(abs(number) <= 1e40 for number in numbers(answer)), body
    assert answered > 100
