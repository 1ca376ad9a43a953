"""Tell the encoding of a text file that has no byte-order mark."""

import re

_NON_ASCII_RUN = re.compile("[^\x00-\x7f]+")
_RUNS_SAMPLED = 2000


def likely_encoding(content: bytes) -> str:
    """UTF-8, or else the "ANSI" of a Japanese or a Western Windows."""
    if _decodes(content, "utf-8"):
        return "utf-8"
    if _reads_as_japanese(content):
        return "cp932"
    # UTF-8 with a stray byte stays UTF-8, so that the byte is reported and the rest is not garbled.
    text = content.decode("utf-8", "replace")
    foreign = len(text) - len(text.encode("ascii", "ignore"))
    return "utf-8" if foreign >= 2 * text.count("\ufffd") else "cp1252"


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
