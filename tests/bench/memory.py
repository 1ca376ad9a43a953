"""A worker's memory over 200,000 mixed requests."""

import random
from urllib.parse import urlencode

from service.api.routes.operations import OPERATIONS
from tests.bench.load import memory_mb, write_requests, wrk
from tests.support import workload
from tests.support.server import running

REQUESTS = 200_000


def measure(catalog, scratch):
    codes = workload.order_codes(catalog, 5000, seed=2, faulty_share=0.1)
    requests = [("/v1/selections", each) for each in workload.distinct(workload.on_any_shafts, 4000, seed=2)]
    requests += [("/v1/order-codes/validate", {"code": code}) for code in codes]
    requests += [
        ("/v1/order-codes/validate-batch", {"items": [{"code": code} for code in codes[at::5]]}) for at in range(5)
    ]
    for operation in OPERATIONS:
        query = "" if "{" in operation.path else "?" + urlencode(operation.example)
        get = (operation.path.format(**operation.example) + query, None)
        requests += [(operation.path, operation.example) if operation.method == "POST" else get] * 40
    random.Random(2).shuffle(requests)
    file = write_requests(scratch / "mixed", requests)

    with running() as server:
        sent, readings = 0, [(0, memory_mb(server))]
        while sent < REQUESTS:
            sent += wrk(server, file, 10).requests
            readings.append((sent, memory_mb(server)))
    yield "Resident memory: " + ", ".join(f"{mb:.1f} MB at {count:,}" for count, mb in readings)
    last, growth = readings[-1][1], readings[-1][1] - readings[len(readings) // 2][1]
    verdict = "met" if last <= 100 and growth < 2 else "MISSED"
    yield f"{last:.1f} MB, {growth:+.1f} MB over the second half; target ≤ 100 MB and flat: {verdict}"
