"""Levels, tables and columns: what to order, and where a doubt is said."""

import pytest

from tests.support.calls import issue_codes, ordered
from tests.support.formats import Marks, xlsx

A, B = "SFR-030SA1-10B-14K", "SFF-080SS-25BK-30BK-200N"


def listed(text):
    return text.format(A=A, B=B).replace(" / ", "\n").encode()


CASES = {
    "outline": ("Item;Part;Qty / 1;unit;3 / 1.1;sub;2 / 1.1.1;{A};1 / 1.10;{A};1 / 2;{B};1", {A: 9, B: 1}, []),
    "outline, sorted": ("Pos;Part;Qty / 1.1;{A};2 / 2;{B};1 / 1;unit;3", {A: 6, B: 1}, []),
    "headings": ("Item;Part;Qty / 1;Drive; / 1.1;{A};2 / 1.2;{B};1", {A: 2, B: 1}, []),
    "dotted levels": ("Stufe;Artikel;Menge / .1;unit;2 / ..2;{A};3 / .1;{B};1", {A: 6, B: 1}, []),
    "a total": ("Level;Part;Qty;Total qty / 1;unit;2;2 / 2;{A};3;6", {A: 6}, []),
    "a fraction above": ("Level;Part;Qty / 1;unit;0.5 / 2;{A};3", {A: None}, ["parent_quantity_unknown"]),
    "indents": ("Part;Qty / unit;2 /   {A};3", {A: 3}, ["levels_unclear"]),
    "levels over a page break": ("Level;Part;Qty / 1;unit;2 / Level;Part;Qty / 2;{A};3", {A: 6}, []),
    "stacked, no code above": ("Item;Part;Qty;Bin / 1;bolt;4;7 /  / Item;Part;Bin;Qty / 1;{A};17;2", {A: 2}, []),
    "stacked, no quantity below": ("Part;Qty / {A};2 /  / Part;Bin / {B};17", {A: 2, B: None}, ["no_quantity_column"]),
    "side by side with no gap": ("Part;Qty;Part;Qty / {A};2;{B};3 / {B};1;;", {A: 2, B: 4}, []),
    "side by side, unlike": ("Part;Qty;;Menge;Artikel / {A};2;;3;{B}", {A: 2, B: 3}, []),
    "a unit is no header": ("Part;Qty;Unit / {A};2;pcs / Grease;as required;pcs / {B};1;pcs", {A: 2, B: 1}, []),
    "codes in two columns": ("Part;Model;Qty / {A};;2 / 4711;{B};1 / {A};{A};4", {A: 6, B: 1}, []),
    "a code in a remark": ("Part;Note;Qty / {A};;2 / bracket;for {B};1", {A: 2, B: 1}, ["code_in_other_column"]),
    "to order": ("Part;Qty per machine;Order qty / {A};2;6", {A: 6}, []),
    "to order, Japanese": ("型式;員数;台数;手配数 / {A};2;3;6", {A: 6}, []),
    "stock": ("Part;Qty in stock;Qty / {A};9;2", {A: 2}, []),
    "unsure": ("Part;Qty per machine;Qty / {A};2;6", {A: 6}, ["quantity_column_unsure"]),
    "machines and no total": ("Part;Qty;Machines / {A};2;3", {A: 2}, ["quantity_column_unsure"]),
    "a decimal point": ("Part;Qty / {A};3.000 PC / oil;0.250 L / {B};1,000 PC", {A: 3, B: 1000}, []),
    "a decimal comma": ("Part;Qty / {A};2,000 ST / oil;1,5 L / {B};1.000", {A: 2, B: 1000}, []),
    "no convention": ("Part;Qty / {A};2,000 ST / bolt;4", {A: None}, ["unreadable_quantity"]),
    "two conventions": ("Part;Qty / {A};2,000 / oil;1,5 / oil;1.5", {A: None}, ["unreadable_quantity"]),
    "scientific": ("Part;Qty / {A};1.2E+01 / {B};2E1", {A: 12, B: None}, ["unreadable_quantity"]),
    "none": ("Part;Qty / {A};0 / {B};1", {B: 1}, []),
}


@pytest.mark.parametrize("case", CASES)
def test_the_order(api, case):
    text, pieces, warnings = CASES[case]
    audit = api.audit(listed(text))
    assert (ordered(audit), [code for each in (audit, *audit["lines"]) for code in issue_codes(each, "warning")]) == (
        pieces,
        warnings,
    )


@pytest.mark.parametrize(
    "header", ["Quantité", "Qté", "Cantidad", "Q.tà", "數量", "수량", "EA", "Q'TY", "Qty/Unit", "Кол-во"]
)
def test_quantity_headers(api, header):
    assert ordered(api.audit(f"Code;{header}\n{A};2".encode())) == {A: 2}


def test_parameters_override_the_reading(api):
    outline, indents = listed(CASES["outline"][0]), listed(CASES["indents"][0])
    assert ordered(api.audit(outline, levels="as_written")) == {A: 2, B: 1}
    assert ordered(api.audit(indents, levels="multiply")) == {A: 6}
    assert ordered(api.audit(listed("Part;Tier;Qty / unit;1;2 / {A};2;3"), level_column="Tier")) == {A: 6}
    assert ordered(api.audit(listed(CASES["codes in two columns"][0]), column="Part")) == {A: 6, B: 1}


def test_a_line_keeps_its_quantity_as_written_and_an_order_names_its_rows(api):
    audit = api.audit(listed(CASES["outline"][0]))
    assert [(line["quantity"], line["order_quantity"], line["total_price_jpy"]) for line in audit["lines"]][2] == (
        1,
        6,
        6 * 8050,
    )
    assert [(row["row"], row["order_quantity"]) for row in audit["orders"][0]["rows"]] == [(4, 6), (5, 3)]
    assert issue_codes(audit) == ["levels_multiplied"]


def test_the_parts_of_a_struck_assembly_are_left_out(api):
    rows = [["Level", "Part", "Qty"], [1, "unit", 2], [2, A, 3], [1, B, 1]]
    assert ordered(api.audit(xlsx(rows, Marks(struck=(1,))))) == {B: 1}
