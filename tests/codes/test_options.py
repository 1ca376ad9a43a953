import random
from collections import defaultdict

import pytest

from service.parts.resolve import hub_pairs
from tests.support.calls import BUILT_IN

LISTS = {"series": "series", "model": "models", "cleanroom": "cleanrooms", "rated_torque_nm": "rated_torques_nm"}
HUB_LISTS = {
    "bore_mm": "bores_mm",
    "tolerance": "tolerances",
    "keyway": "keyways",
    "form": "forms",
    "fastening": "fastenings",
}


def values_of(variant, hubs):
    """For each field, the values that choose this part."""
    values = dict(
        zip(
            LISTS,
            ({variant.series.name}, {variant.model}, {variant.cleanroom or "none"}, {variant.row.torque_nm}),
            strict=True,
        )
    )
    for at, hub in enumerate(hubs):
        own = ({hub.bore_mm}, hub.accepts, {hub.keyway or "none"}, {hub.form}, {hub.fastening} - {None})
        values |= {(at, name): each for name, each in zip(HUB_LISTS, own, strict=True)}
    return values


@pytest.fixture(scope="module")
def parts_with():
    """For each field and value, the numbers of the parts that it chooses, their hubs taken both ways round."""
    found, number = defaultdict(lambda: defaultdict(set)), 0
    for variant in BUILT_IN.catalog.variants:
        for pair in hub_pairs(variant):
            for hubs in (pair, pair[::-1]):
                number += 1
                for field, values in values_of(variant, hubs).items():
                    for value in values:
                        found[field][value].add(number)
    return found


def ask(api, choice):
    request = {field: value for field, value in choice.items() if field in LISTS}
    hubs = [{name: choice.get((at, name)) for name in HUB_LISTS} for at in (0, 1)]
    return api.post("/v1/order-codes/options", request | {"hubs": hubs})


@pytest.mark.parametrize("seed", range(60))
def test_options_are_exactly_the_values_that_lead_to_a_part(api, parts_with, seed):
    rng = random.Random(seed)
    variant = rng.choice(api.catalog.variants)
    values = values_of(variant, rng.sample(rng.choice(list(hub_pairs(variant))), 2))
    choice = {field: min(each) for field, each in values.items() if each and rng.random() < seed / 70}
    if seed % 4 == 3:
        field = rng.choice(list(parts_with))
        choice[field] = rng.choice(sorted(parts_with[field]))

    answer = ask(api, choice)
    for field, by_value in parts_with.items():
        others = sorted((parts_with[other][value] for other, value in choice.items() if other != field), key=len)
        left = set.intersection(*others) if others else None
        offered = answer[LISTS[field]] if field in LISTS else answer["hubs"][field[0]][HUB_LISTS[field[1]]]
        assert set(offered) == {
            value for value, parts in by_value.items() if left is None or not left.isdisjoint(parts)
        }, field
        if field in choice:
            assert answer["orderable"] == (choice[field] in offered)


def test_d1_stops_short_of_d2(api):
    assert ask(api, {"model": "SFR-030SA1", (0, "bore_mm"): 16})["hubs"][1]["bores_mm"][-1] == 15


def test_the_code_comes_when_one_part_is_left(api):
    choice = {"model": "SFR-030SA1", (0, "bore_mm"): 14, (1, "bore_mm"): 6, (0, "tolerance"): "k6"}
    assert ask(api, choice)["order_code"] is None
    assert ask(api, choice | {(0, "keyway"): "none"})["order_code"] == "SFR-030SA1-6B-14K"
