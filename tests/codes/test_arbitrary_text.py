from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import printed
from tests.support.calls import BUILT_IN as api
from tests.support.calls import issue_codes

PIECES = [
    *"-- .,*xØφ0123456789OBKJHNLRS\u200bー",
    "SFR",
    "SFF",
    "030",
    "080",
    "SA1",
    "SS",
    "CC",
    "BC",
    "CN",
    "FACE",
    "FS",
    "LK",
    "105D",
    "9" * 60,
]


@st.composite
def damaged_codes(draw):
    code = draw(st.sampled_from([*printed.EXAMPLE_CODES, *printed.GMT_EXAMPLE_CODES, "FS-PC Ø20"]))
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(code)))
        code = code[:start] + draw(st.sampled_from(["", "", *PIECES])) + code[start + draw(st.integers(0, 3)) :]
    return code[:200]


@settings(max_examples=4000)
@given(
    st.one_of(
        damaged_codes(),
        damaged_codes(),
        st.text(max_size=200),
        st.lists(st.sampled_from(PIECES), max_size=14).map(lambda p: "".join(p)[:200]),
    )
)
def test_any_text_gets_a_coherent_answer(text):
    answer, parsed = api.validate(text), api.post("/v1/order-codes/parse", {"code": text})
    assert (parsed["status"], parsed["order_code"]) == (answer["status"], answer["order_code"])
    assert bool(issue_codes(answer, "error")) == (answer["status"] in ("invalid", "unrecognized"))
    assert (answer["status"] == "valid") == (answer["order_code"] in printed.orderable())
    for issue in answer["issues"]:
        assert issue["span"] or issue["severity"] != "error"
    for span in filter(None, (each["span"] for each in answer["issues"] + parsed["segments"])):
        assert 0 <= span["start"] <= span["end"] <= len(text)
    assert len(answer["suggestions"]) <= 3
    for suggestion in answer["suggestions"]:
        code = suggestion["order_code"]
        assert code in printed.orderable() or api.validate(code)["status"] == "unverified"
        assert suggestion["reason"]


HUBS = st.fixed_dictionaries(
    {"bore_mm": st.sampled_from([0.1, 5, 11, 14, 16, 22, 35, 38, 105])},
    optional={
        "tolerance": st.sampled_from(["g6", "k6", "m6"]),
        "keyway": st.sampled_from(["none", "JS9"]),
        "form": st.sampled_from(["straight", "taper", "flange"]),
        "fastening": st.sampled_from(["clamp", "wedge", "split"]),
    },
)


@settings(max_examples=1500)
@given(
    st.sampled_from(
        ["SFR-030SA1", "SFR-050SA1", "SFF-050SS", "SFF-080DS", "SFF-140SS", "SFF-9", "SFF", "FACE Ø40R", "FS-R"]
    ),
    HUBS,
    HUBS,
    st.sampled_from([None, None, "CC"]),
)
def test_any_build_gives_a_code_or_a_cause(model, first, second, cleanroom):
    answer = api.post("/v1/order-codes/build", {"model": model, "hubs": [first, second], "cleanroom": cleanroom})
    assert bool(answer["order_code"]) != bool(issue_codes(answer, "error"))
    for code in filter(None, [answer["order_code"], *(each["order_code"] for each in answer["suggestions"])]):
        assert api.validate(code)["order_code"] == code
