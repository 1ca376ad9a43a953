"""Levels, tables and columns: what to order, and where a doubt is said."""

import random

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
    "parents": ("Parent;Child;Qty / M;X;2 / X;D;3 / D;{A};2 / M;{B};1", {A: 12, B: 1}, []),
    "parents, sorted": ("Part;Parent item;Qty / {A};d;2 / D;X;3 / X;;2 / {B};;1", {A: 12, B: 1}, []),
    "parents by id": ("ID;Parent ID;Part;Qty;Length / 7;;unit;4;9 / 9;7;{A};2;7", {A: 8}, []),
    "parents, Japanese": ("親品目;子品目;型式;員数 / M1;U1;;3 / U1;P1;{A};2", {A: 6}, []),
    "parents that are not listed": ("Parent;Part;Qty;Length / 500;rail;3;500 / 500;{A};2;40", {A: 2}, []),
    "its own parent": ("Parent;Part;Qty / M;M;2 / M;{A};3", {A: 6}, []),
    "parents and a total": ("Parent;Part;Qty;Total qty / M;X;2;2 / X;{A};3;6", {A: 6}, []),
    "shared, listed once": ("Parent;Part;Qty / M;X;2 / M;Y;1 / X;D;3 / Y;D;4 / D;S;2 / S;{A};1", {A: 20}, []),
    "shared, below each": ("Parent;Part;Qty / M;D;2 / D;{A};1 / M;D;3 / D;{A};1 / D;{B};2", {A: 5, B: 6}, []),
    "shared, sorted": (
        "Parent;Part;Qty / M;D;2 / M;D;3 / D;{A};1 / D;{A};1 / M;{B};1",
        {A: None, B: 1},
        ["parent_quantity_unknown"] * 2,
    ),
    "a loop": ("Parent;Part;Qty / X;Y;2 / Y;X;3 / X;{A};1 / M;{B};1", {A: None, B: 1}, ["parent_quantity_unknown"]),
    "a parent written once": (
        "Parent;Part;Qty / M;X;2 / X;{A};3 / ;{B};1",
        {A: 6, B: None},
        ["parent_quantity_unknown"],
    ),
    "two columns of ids": (
        "Pos;ID;Parent;Part;Qty / 1;2;;X;2 / 2;1;;Y;5 / 3;3;1;{A};1",
        {A: None},
        ["parent_quantity_unknown"],
    ),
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


def test_a_parent_column_can_be_named_or_overruled(api):
    assert ordered(api.audit(listed("Goes into;Part;Qty / M;X;2 / X;{A};3"), level_column="Goes into")) == {A: 6}
    assert ordered(api.audit(listed(CASES["parents"][0]), levels="as_written")) == {A: 2, B: 1}


def test_a_struck_use_of_a_shared_assembly_is_not_counted(api):
    rows = [["Parent", "Part", "Qty"], ["X", "D", 2], ["Y", "D", 3], ["Z", "D", 4], ["D", A, 1]]
    assert ordered(api.audit(xlsx(rows, Marks(struck=(2,))))) == {A: 6}


@pytest.mark.parametrize("seed", range(30))
def test_parents_give_what_building_the_machine_would_take(api, seed):
    rng, names = random.Random(seed), [f"U{at}" for at in range(6)]
    parts = {
        name: {each: rng.randint(1, 3) for each in names[at + 1 :] if rng.random() < 0.5}
        for at, name in enumerate(names)
    }
    for name in names:
        parts[name][A] = rng.randint(1, 3)

    def exploded(name):
        return [row for each, count in parts.get(name, {}).items() for row in [(name, each, count), *exploded(each)]]

    def needed(name):
        return 1 if name == A else sum(count * needed(each) for each, count in parts[name].items())

    for rows in (exploded("U0"), sorted({*exploded("U0")})):
        text = "\n".join(["Parent;Part;Qty", *(";".join(map(str, row)) for row in rows)])
        assert ordered(api.audit(text.encode())) == {A: needed("U0")}


def test_a_chain_of_parents_too_long_to_be_meant_is_not_counted(api):
    text = "\n".join(["Parent;Part;Qty", *(f"U{at};U{at + 1};1" for at in range(3000)), f"U3000;{A};1"])
    assert ordered(api.audit(text.encode())) == {A: None}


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
