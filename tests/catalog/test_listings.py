import pytest

from tests.support.calls import issue_codes, order_codes


def test_series(api):
    series = {each["name"]: each for each in api.get("/v1/series")["series"]}
    assert {name: len(each["models"]) for name, each in series.items()} == {"GMT": 0, "SFF": 18, "SFR": 6}
    assert {"name": "RAC-S", "description": "rigid; aluminum; clamp; short"} in series["GMT"]["families"]
    assert [each["name"] for each in api.get("/v1/series", maker="gmt")["series"]] == ["GMT"]


def test_model_filters(api):
    found = api.get("/v1/models", series="sfr", bore_mm=19, min_torque_nm=12, max_outer_diameter_mm=50)
    assert [model["model"] for model in found["models"]] == ["SFR-040SA1"]


def test_a_model_holds_its_variants_materials_and_notes(api):
    model = api.get("/v1/models/{model}", model="sff-140ss")
    assert [variant["suffix"] for variant in model["variants"]] == ["800N", "1000N"]
    assert model["variants"][0]["axial_stiffness_n_per_mm"] == 360
    assert "64 N/mm" in model["notes"][0]
    assert {"component": "disc", "material": "SUS304", "finish": None} in model["variants"][0]["materials"]


def test_the_table_by_bore(api):
    limited = [bore for bore in api.get("/v1/bore-torque-limits", model="SFR-050SA1")["bores"] if bore["limited"]]
    assert {bore["bore_mm"]: bore["allowed_torque_nm"] for bore in limited} == {8: 18, 9: 20, 9.525: 22, 10: 22}


@pytest.mark.parametrize(
    ("query", "allowed", "limited_by"),
    [
        ({"model": "SFR-040SA1", "d1_mm": 8, "d2_mm": 14}, 9, "d1"),
        ({"model": "SFR-040SA1", "d1_mm": 14, "d2_mm": 8}, 9, "d2"),
        ({"model": "SFR-040SA1", "d1_mm": 9, "d2_mm": 14}, 12, "rating"),
        ({"model": "SFR-035SA1", "d2_mm": 7}, 6.6, "d2"),
        ({"model": "SFF-060SS", "d1_mm": 19, "d2_mm": 30}, 60, "d1"),
        ({"model": "SFF-070SS", "d1_mm": 18, "d2_mm": 20}, 90, "d1"),
        ({"model": "SFF-070SS", "d1_mm": 18, "d2_mm": 20, "fastening": "wedge"}, 100, "rating"),
        ({"model": "SFF-050DS", "d1_mm": 10, "d2_mm": 19, "cleanroom": "CF"}, 16, "rating"),
    ],
)
def test_the_limit_of_a_pair(api, query, allowed, limited_by):
    answer = api.get("/v1/bore-torque-limits", **query)
    assert (answer["allowed_torque_nm"], answer["limited_by"]) == (allowed, limited_by)


def test_a_pair_with_two_ratings_lists_both(api):
    parts = api.get("/v1/bore-torque-limits", model="SFF-080SS", d1_mm=25, d2_mm=30)["parts"]
    assert order_codes(parts) == ["SFF-080SS-25B-30B-200N", "SFF-080SS-25B-30B-150N"]


@pytest.mark.parametrize(("d2_mm", "code"), [(16, "bore_pair_not_offered"), (17, "bore_not_offered")])
def test_a_pair_that_is_not_offered_has_no_torque(api, d2_mm, code):
    answer = api.get("/v1/bore-torque-limits", model="SFR-030SA1", d1_mm=16, d2_mm=d2_mm)
    assert (answer["allowed_torque_nm"], issue_codes(answer)) == (None, [code])
