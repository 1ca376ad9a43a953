"""The gettext files hold every sentence, with the arguments that its English has."""

import re
import string

import polib
import pytest

from tests.messages.sources import DIRECTORY, sources

SOURCES = sources()
JAPANESE = re.compile("[ぁ-ヿ一-鿿]")


def arguments(text):
    return sorted({(name, form) for _, name, form, _ in string.Formatter().parse(text) if name})


@pytest.fixture(scope="module", params=SOURCES)
def domain(request):
    return SOURCES[request.param], polib.pofile(DIRECTORY / f"{request.param}.po")


def test_the_file_is_up_to_date(domain):
    """`make translations` mends this."""
    english, file = domain
    assert [(entry.msgctxt, entry.msgid) for entry in file] == english


def test_no_translation_is_missing_or_fuzzy(domain):
    assert [entry.msgid for entry in domain[1] if not entry.translated()] == []


def test_each_translation_has_the_arguments_of_its_english(domain):
    assert [entry.msgid for entry in domain[1] if arguments(entry.msgid) != arguments(entry.msgstr)] == []


def test_no_english_sentence_stands_in_for_its_translation(domain):
    sentences = [entry for entry in domain[1] if len(re.findall(r"(?<![{\w])[a-z]{3,}\b(?![:}])", entry.msgid)) > 2]
    assert len(sentences) > 20
    assert [entry.msgid for entry in sentences if not JAPANESE.search(entry.msgstr)] == []
