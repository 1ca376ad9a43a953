"""Decode a text file that may not say how it is encoded."""

import re

from schemas.common import Issue
from service.bom.sheets import FileRefused
from service.issues import issue
from service.unicode import marked_encoding

_CONTROL = re.compile("[\x00-\x08\x0e-\x19]")
_NON_ASCII_RUN = re.compile("[^\x00-\x7f]+")
_NAMES = {"cp932": "Shift_JIS (cp932)", "cp1252": "Windows-1252 (cp1252)"}
_RUNS_SAMPLED = 2000


def decode_text(content: bytes, declared: str | None) -> tuple[str, list[Issue]]:
    encoding, issues = marked_encoding(content) or declared, []
    if encoding is None:
        encoding = "utf-8" if _decodes(content, "utf-8") else "cp932" if _reads_as_japanese(content) else "cp1252"
        if encoding in _NAMES:
            issues.append(issue("encoding_assumed", encoding=_NAMES[encoding]))
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        detail = f"Line {line} is not {encoding}, or the file is not text. Save it as UTF-8 CSV or as XLSX."
        raise FileRefused("unreadable", detail) from None
    if _CONTROL.search(text):
        raise FileRefused("unsupported", "The file holds binary data. Send CSV, TSV or XLSX.")
    # DOS-era exports end in Ctrl-Z.
    return text.lstrip("\ufeff").removesuffix("\x1a"), issues


def _decodes(content: bytes, encoding: str) -> bool:
    try:
        content.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True


def _reads_as_japanese(content: bytes) -> bool:
    """Western text often decodes as cp932 too, but into lone rare characters: Ø40 becomes ﾘ40, and ü eats a letter."""
    if not _decodes(content, "cp932"):
        return False
    if not _decodes(content, "cp1252"):
        return True
    votes = 0
    for _, run in zip(range(_RUNS_SAMPLED), _NON_ASCII_RUN.finditer(content.decode("cp932")), strict=False):
        codes = [char.encode("cp932", "replace") for char in run[0][:20]]
        # Lead bytes 81–83 are symbols, Greek and kana; 88–98 are the common kanji.
        kana = any(len(code) == 2 and code[0] <= 0x83 for code in codes)
        kanji = any(len(code) == 2 and 0x88 <= code[0] <= 0x98 and (len(codes) > 1 or code[1] > 0x7F) for code in codes)
        votes += 1 if kana or kanji or len(codes) > 2 else -1
    return votes >= 0
