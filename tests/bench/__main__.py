"""`python -m tests.bench [part ...]` runs the benchmark, or the parts named."""

import sys
import tempfile
from pathlib import Path

from catalog.loading.loader import load_catalog
from tests.bench import audits, code_length, memory, scaling, throughput, worst_files

PARTS = {
    module.__name__.rpartition(".")[2]: module
    for module in (throughput, scaling, memory, audits, worst_files, code_length)
}

for name in sys.argv[1:] or PARTS:
    print(f"\n{name}: {PARTS[name].__doc__}", flush=True)
    with tempfile.TemporaryDirectory() as scratch:
        for line in PARTS[name].measure(load_catalog(), Path(scratch)):
            print(f"  {line}", flush=True)
