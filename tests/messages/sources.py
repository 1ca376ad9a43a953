"""Everything that there is to translate. `python -m tests.messages.sources` brings the gettext files up to date."""

import json
import re
import tomllib

import polib

from catalog.loading.wording import CORRECTED_BY, TEXT_KEYS
from service.messages.sentences import ENGLISH
from tests.support.server import ROOT

DIRECTORY = ROOT / "service/messages/japanese"


def _texts(value, is_text=False):
    if isinstance(value, dict):
        return [text for key, item in value.items() for text in _texts(item, key in TEXT_KEYS)]
    return [text for item in value for text in _texts(item, is_text)] if isinstance(value, list) else [value] * is_text


def sources():
    """For each file, its entries as a key or None, and the English."""
    data = [tomllib.loads(file.read_text("utf-8")) for file in sorted((ROOT / "catalog/data").iterdir())]
    scripts = "".join(file.read_text("utf-8") for file in sorted((ROOT / "service/web").rglob("*.js")))
    on_page = re.findall(r'\bt\(\s*("(?:[^"\\]|\\.)*")', scripts)
    return {
        "service": [*ENGLISH.items()],
        "catalog": [(None, text) for text in dict.fromkeys([*_texts(data), CORRECTED_BY])],
        "page": [(None, json.loads(text)) for text in dict.fromkeys(on_page)],
    }


def update(domain, entries):
    """A sentence whose English has changed keeps its translation, marked fuzzy."""
    path = DIRECTORY / f"{domain}.po"
    known = {entry.msgctxt or entry.msgid: entry for entry in polib.pofile(path)} if path.exists() else {}
    file = polib.POFile(wrapwidth=0)
    file.header = "Shaftfit in Japanese. It is model-written, with the terms of the makers' Japanese catalogs."
    file.metadata = {
        "Project-Id-Version": "shaftfit",
        "Language": "ja",
        "MIME-Version": "1.0",
        "Content-Type": "text/plain; charset=UTF-8",
        "Content-Transfer-Encoding": "8bit",
    }
    for key, english in entries:
        old = known.get(key or english, polib.POEntry(msgid=english))
        flags = ["fuzzy"] * (old.fuzzy or old.msgid != english) + ["python-brace-format"] * ("{" in english)
        file.append(polib.POEntry(msgctxt=key, msgid=english, msgstr=old.msgstr, flags=flags))
    file.save(path)


if __name__ == "__main__":
    for name, found in sources().items():
        update(name, found)
