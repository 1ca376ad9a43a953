import re

from tests.support.server import ROOT

PAGES = {file.name: file.read_text("utf-8") for file in sorted([*ROOT.glob("README*.md"), *ROOT.glob("docs/*.md")])}


def blocks(page):
    """Each fenced block's language and text."""
    return re.findall(r"^```(\w+)\n(.*?)^```$", PAGES[page], re.MULTILINE | re.DOTALL)


def rows(page):
    """The cells of each table row that starts with code."""
    lines = (line for line in PAGES[page].splitlines() if line.startswith("| `"))
    return [[cell.strip().strip("`") for cell in line.strip("|").split(" | ")] for line in lines]
