"""One selection on a catalog ten times the size."""

import statistics
import time

import msgspec

from catalog.loading.loader import load_catalog
from schemas.selection import SelectionRequest
from service.parts.index import PartIndex
from service.selection.select import select
from tests.support import workload
from tests.support.server import ROOT

ROUNDS = 7


def tenfold_catalog(directory):
    """Nine more copies of SFR and SFF under other names. Each copy fits the same shafts, which is the worst case."""
    directory.mkdir()
    for letter in "ABCDEGHJK":
        for source in (ROOT / "catalog/data").glob("sf*.toml"):
            text = source.read_text().replace("SF", f"X{letter}").replace('"sf', f'"x{letter}')
            (directory / f"{letter}-{source.name}").write_text(text)
    return load_catalog([directory])


def seconds_each(index, requests):
    started = time.perf_counter()
    for request in requests:
        msgspec.json.encode(select(index, request))
    return (time.perf_counter() - started) / len(requests)


def measure(catalog, scratch):
    small, large = PartIndex(catalog), PartIndex(tenfold_catalog(scratch / "tenfold"))
    requests = msgspec.convert(workload.distinct(workload.application, 1000, seed=1), list[SelectionRequest])
    rounds = [(seconds_each(small, requests), seconds_each(large, requests)) for _ in range(ROUNDS)]
    for index, times in zip((small, large), zip(*rounds, strict=True), strict=True):
        yield f"{len(index.catalog.variants)} variants: {statistics.median(times) * 1e6:.0f} µs each, without HTTP"
    ratio = statistics.median(after / before for before, after in rounds)
    yield f"tenfold / built-in: {ratio:.2f}; target ≤ 5: {'met' if ratio <= 5 else 'MISSED'}"
