"""Lists in the shapes of real exports. expected.json gives the pieces to order."""

import io
import json
from pathlib import Path

import openpyxl
import pytest

from tests.support.calls import issue_codes, ordered

EXPORTS = Path(__file__).parent / "exports"
EXPECTED = json.loads((EXPORTS / "expected.json").read_bytes())


def post(client, content, **query):
    return client.post("/v1/bom-audits", content=content, params=query).raise_for_status()


@pytest.mark.parametrize("name", EXPECTED)
def test_the_order_the_warnings_and_the_text(client, name):
    content, expected = (EXPORTS / name).read_bytes(), EXPECTED[name]
    audit = post(client, content).json()
    assert ordered(audit) == expected["quantities"]
    assert audit["summary"]["total_price_jpy"] == sum(order["total_price_jpy"] or 0 for order in audit["orders"])
    assert bool(issue_codes(audit, "warning")) == expected.get("warning", False)
    annotated = post(client, content, format="csv").content.decode("utf-8-sig")
    assert [text for text in expected["text"] if text not in annotated] == []


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
@pytest.mark.parametrize("name", EXPECTED)
def test_the_annotated_file_gives_the_same_order_again(client, name, kind):
    annotated = post(client, (EXPORTS / name).read_bytes(), format=kind).content
    assert ordered(post(client, annotated).json()) == EXPECTED[name]["quantities"]


def test_a_workbook_gets_the_order_as_a_sheet_and_hidden_sheets_stay_hidden(client):
    book = openpyxl.load_workbook(
        io.BytesIO(post(client, (EXPORTS / "hidden-old-sheet.xlsx").read_bytes(), format="xlsx").content)
    )
    assert [(sheet.title, sheet.sheet_state) for sheet in book] == [
        ("Rev B", "visible"),
        ("Rev A (old)", "hidden"),
        ("Order", "visible"),
    ]
    assert {row[0]: row[1] for row in book["Order"].iter_rows(2, values_only=True)} == EXPECTED[
        "hidden-old-sheet.xlsx"
    ]["quantities"]
