import pytest

from schemas.codes import BuildRequest, HubOrder
from service.codes.build import build
from service.codes.validate import examine, examine_by_grammar
from tests.support import printed
from tests.support.calls import issue_codes, order_codes


def built(api, model, first, second, **more):
    return api.post("/v1/order-codes/build", {"model": model, "hubs": [first, second]} | more)


def test_every_orderable_part_survives_parse_and_build(api):
    for at, code in enumerate(printed.orderable()):
        # Every other code is read with its hyphens stripped, and built with its hubs the other way round.
        parsed = examine_by_grammar(api.reader, code.replace("-", "") if at % 2 else code).assembly
        hubs = [
            HubOrder(bore_mm=h.bore_mm, tolerance=h.tolerance, keyway=h.keyway, form=h.form, fastening=h.fastening)
            for h in (parsed.d1, parsed.d2)
        ]
        request = BuildRequest(
            parsed.part.model, hubs[::-1] if at % 2 else hubs, parsed.part.cleanroom, parsed.part.rated_torque_nm
        )
        answer = build(api.reader, request)
        assert (answer.order_code, answer.part) == (code, parsed.part)
        assert examine(api.reader, code).assembly.part == parsed.part


@pytest.mark.parametrize(
    ("model", "first", "second", "code"),
    [
        ("sfr-030sa1", {"bore_mm": 14, "tolerance": "k6"}, {"bore_mm": 10, "tolerance": "g6"}, "SFR-030SA1-10B-14K"),
        ("SFR-050SA1", {"bore_mm": 14, "form": "taper"}, {"bore_mm": 20}, "SFR-050SA1-20B-14BC"),
        ("SFF-060SS", {"bore_mm": 22}, {"bore_mm": 20}, "SFF-060SS-20B-22B-80N"),
        ("SFF-070SS", {"bore_mm": 18}, {"bore_mm": 20}, "SFF-070SS-18B-20B-90N"),
        ("SFF-070SS", {"bore_mm": 18, "fastening": "wedge"}, {"bore_mm": 20}, "SFF-070SS-18K-20K-100N"),
        ("SFF-140DS", {"bore_mm": 50}, {"bore_mm": 40}, "SFF-140DS-40K-50K-800N"),
        ("FACH-S Ø32", {"bore_mm": 8}, {"bore_mm": 6, "keyway": "H9"}, "FACH-S Ø32 6*8-LK"),
    ],
)
def test_order_letters_and_suffix_are_worked_out(api, model, first, second, code):
    assert built(api, model, first, second)["order_code"] == code


def test_a_choice_between_ratings_is_not_silent(api):
    answer = built(api, "SFF-080SS", {"bore_mm": 25}, {"bore_mm": 30})
    assert (answer["order_code"], issue_codes(answer)) == ("SFF-080SS-25B-30B-200N", ["rating_chosen"])
    assert order_codes(answer["suggestions"]) == ["SFF-080SS-25B-30B-150N"]


@pytest.mark.parametrize(
    ("model", "hub", "more", "fault"),
    [
        ("SFR-030SA1", {"bore_mm": 14, "tolerance": "m6"}, {}, "tolerance_not_offered"),
        ("SFR-030SA1", {"bore_mm": 17}, {}, "bore_not_offered"),
        ("SFR-030SA1", {"bore_mm": 14}, {"cleanroom": "CC"}, "cleanroom_not_offered"),
        ("SFR-030SA1", {"bore_mm": 14, "fastening": "wedge"}, {}, "hub_not_offered"),
        ("SFR-030SA1", {"bore_mm": 14}, {"rated_torque_nm": 9}, "torque_suffix_mismatch"),
        ("SFF-050SS", {"bore_mm": 14, "keyway": "H9"}, {}, "keyway_not_offered"),
        ("SFF-055SS", {"bore_mm": 14}, {}, "unknown_size"),
        ("SFR-030SA1-5B-6B", {"bore_mm": 14}, {}, "unknown_model"),
        ("XYZ", {"bore_mm": 14}, {}, "unrecognized_series"),
    ],
)
def test_what_cannot_be_built_says_why(api, model, hub, more, fault):
    answer = built(api, model, hub, {"bore_mm": 10}, **more)
    assert (answer["order_code"], issue_codes(answer, "error")) == (None, [fault])
