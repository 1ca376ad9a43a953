"""The parts of the running service, each under its name."""

from catalog.model import Catalog
from service.codes.reader import CodeReader
from service.parts.index import PartIndex
from service.selection.search import Selector


class Services:
    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self.index = PartIndex(catalog)
        self.reader = CodeReader(self.index)
        self.selector = Selector(self.index)
