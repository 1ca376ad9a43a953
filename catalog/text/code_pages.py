"""Tell the encoding of a text file that has no byte-order mark.

chardet's statistics decide, but a parts list may hold only a few words that are not ASCII. So each code page must first
give text that looks like its script, and words that the caller knows count most.
"""

import re
from collections.abc import Callable
from itertools import islice

# Our codec, chardet's name for it, and how much its confidence weighs.
_CODE_PAGES = {
    "cp1252": ("windows-1252", 1.5),
    "cp932": ("cp932", 2),
    "euc_jis_2004": ("euc-jp", 1),
    "gb18030": ("gb18030", 1),
    "cp950": ("big5", 1),
    # Hangul fills only a part of the others' range, so text that stays within it is likelier Korean.
    "cp949": ("cp949", 2),
    "cp1250": ("windows-1250", 1),
    "cp1251": ("windows-1251", 1),
}
# The bytes of each script's symbols and everyday characters.
_COMMON = {
    "cp932": re.compile(rb"[\x81-\x83\x87-\x98].", re.DOTALL),
    "euc_jis_2004": re.compile(rb"[\x8e\xa1-\xa6\xad\xb0-\xcf][\xa1-\xfe]"),
    "gb18030": re.compile(rb"[\xa1-\xa3\xa6\xb0-\xd7][\xa1-\xfe]"),
    "cp950": re.compile(rb"[\xa1-\xc6].", re.DOTALL),
    "cp949": re.compile(rb"[\xa1-\xa3\xa5\xa7\xa8\xb0-\xc8][\xa1-\xfe]"),
}
_FOREIGN_LINE = re.compile(rb"(?<![^\r\n])[^\r\n\x80-\xff]*+[\x80-\xff][^\r\n]{0,400}")
_RUN = re.compile("([A-Za-z]?)([^\x00-\x7f]+)(?=([A-Za-z]?))")
_HALF_WIDTH_KANA = re.compile("(?:[ｱ-ﾝ･][ｧ-ｰ]{0,2}|[ｳｶ-ﾄﾊ-ﾎ][ﾞﾟ][ｧ-ｰ]{0,2}){2,}")
_CYRILLIC_WORD = re.compile("[«№–— ]*(?:[А-ЯЁІЇЄ]?[а-яёіїє]*|[А-ЯЁІЇЄ]+)[»–— ]*")
_LINES_SAMPLED = 300


def likely_encoding(content: bytes, known_words: Callable[[str], int] = lambda text: 0) -> str:
    """UTF-8, or else a code page. `known_words` counts the words of a text that the caller expects."""
    if _decodes(content, "utf-8"):
        return "utf-8"
    sample = b"\n".join(line[0][-1000:] for line in islice(_FOREIGN_LINE.finditer(content), _LINES_SAMPLED))
    texts = {codec: sample.decode(codec, "ignore") for codec in _CODE_PAGES if _decodes(content, codec)}
    ranks = {codec: (known_words(text), _looks_right(text, codec)) for codec, text in texts.items()}
    best = [codec for codec, rank in ranks.items() if rank == max(ranks.values())]
    # UTF-8 with a stray byte stays UTF-8, so that the byte is reported and the rest is not garbled.
    as_utf8 = content[:1_000_000].decode("utf-8", "replace")
    foreign, broken = len(as_utf8) - len(as_utf8.encode("ascii", "ignore")), as_utf8.count("\ufffd")
    is_script = best and (ranks[best[0]][0] > known_words(sample.decode("utf-8", "ignore")) or ranks[best[0]][1] == 2)
    if not best or foreign >= (5 if is_script and best[0] in _COMMON else 2) * broken > 0:
        return "utf-8"
    return best[0] if len({texts[codec] for codec in best}) == 1 else _by_statistics(sample, best)


def _decodes(content: bytes, encoding: str) -> bool:
    try:
        content.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True


def _by_statistics(sample: bytes, codecs: list[str]) -> str:
    # Imported here, as its models take 35 MB that most workers never need.
    import chardet

    names = [_CODE_PAGES[codec][0] for codec in codecs]
    guesses = chardet.detect_all(sample, ignore_threshold=True, include_encodings=names, no_match_encoding=names[0])
    confidence = {str(guess["encoding"]).lower().removesuffix("hkscs"): guess["confidence"] for guess in guesses}
    return max(codecs, key=lambda codec: confidence.get(_CODE_PAGES[codec][0], 0) * _CODE_PAGES[codec][1])


def _looks_right(text: str, codec: str) -> int:
    """2 if nearly all that is not ASCII is usual for the code page, 1 if most is, else 0."""
    usual = total = 0.0
    for before, run, after in _RUN.findall(text):
        total += len(run)
        if codec == "cp1251":
            usual += len(run) * (len(run) > 1 and not (before or after) and bool(_CYRILLIC_WORD.fullmatch(run)))
        elif codec not in _COMMON:
            # Latin script has its accents inside words, and its signs alone.
            in_word = (
                (before or after) and run.isalpha() and len(run) < 5 and not (before.islower() and run[0].isupper())
            )
            usual += len(run) * bool(
                in_word or (len(run) == 1 and not (before.islower() and after.islower())) or run in "’´"
            )
        elif codec == "cp932" and _HALF_WIDTH_KANA.fullmatch(run) and len(run) > 2:
            usual += len(run)
        elif len(run) > 1 or not (before.islower() or after.islower()):
            usual += sum(bool(_COMMON[codec].fullmatch(char.encode(codec, "replace"))) for char in run)
    return (usual >= 0.85 * total) + (usual >= 0.5 * total)
