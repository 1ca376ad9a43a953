"""Recognize column headers in English, German and Japanese."""

import re
import unicodedata

from service.bom.sheets import Cell

# The columns that an audit adds, so that an annotated list can be audited again.
ADDED_PREFIX = "shaftfit_"

_QUANTITY = re.compile(
    "qty|qnty|quantity|quantities|count|pcs|pieces|menge|anzahl|anz|stückzahl|stueckzahl|stück|stueck|stk|数量|個数|員数|"
    "使用数|所要数|所要量|必要数|発注数|注文数|手配数|数"
)
_QUANTITY_INSIDE = re.compile("qty|quantity|menge|anzahl|stückzahl|数量|個数|員数")
_NOT_QUANTITY = re.compile("unit(?:of|$)|uom|einheit|単位|price|preis|単価")
_OTHER = re.compile(
    "(?:mfr|mfg|manufacturer|maker|order|item|part|product|material|article|model|type|hersteller|bestell|artikel|teile?|"
    "sach|typen?|line)(?:part|teile)?(?:number|no|nr|nummer|code|name|bezeichnung)?|mpn|pn|sku|code|pos|position|no|nr|"
    "description|name|notes?|remarks?|comments?|unit|price|supplier|bezeichnung|benennung|beschreibung|bemerkung|einheit|"
    "preis|lieferant|型式|形式|型番|品番|品名|品目|品目コード|部品番号|部品名|名称|メーカー?|メーカー?型番|備考|単位|単価|番号|仕様|摘要"
)
_DECORATION = re.compile(r"\(.*?\)|\[.*?\]|[\W_]")


def header_key(cell: Cell) -> str:
    if not isinstance(cell, str) or len(cell) > 60:
        return ""
    return _DECORATION.sub("", unicodedata.normalize("NFKC", cell).casefold())


def quantity_columns(header: list[Cell]) -> list[int]:
    """Headers that are a word for quantity, or failing those, that hold one."""
    keys = ["" if is_added(cell) else header_key(cell) for cell in header]
    exact = [at for at, key in enumerate(keys) if _QUANTITY.fullmatch(key)]
    clearest = [at for at in exact if _QUANTITY_INSIDE.fullmatch(keys[at])]
    inside = [at for at, key in enumerate(keys) if _QUANTITY_INSIDE.search(key) and not _NOT_QUANTITY.search(key)]
    return clearest or exact or inside


def header_score(row: list[Cell]) -> int:
    """How much a row looks like a header. A data row may hold one such word, but it also holds figures."""
    known = sum(bool(_OTHER.fullmatch(header_key(cell))) for cell in row) + 2 * bool(quantity_columns(row))
    has_figures = any(not isinstance(cell, str) or cell.strip().isdecimal() for cell in row)
    return 0 if has_figures and known < 4 else known


def is_added(cell: Cell) -> bool:
    return isinstance(cell, str) and cell.startswith(ADDED_PREFIX)
