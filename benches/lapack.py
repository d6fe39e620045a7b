"""Times numpy's eigenvalues, or singular values at a point, on matrices that arrive as lines of JSON."""

import json
import sys
import time

import numpy
import threadpoolctl


def milliseconds(matrix: dict) -> float:
    values = numpy.array(matrix["re"]) + 1j * numpy.array(matrix["im"])
    values = values if values.imag.any() else values.real
    dense = numpy.zeros((matrix["n"], matrix["n"]), values.dtype)
    dense[matrix["rows"], matrix["cols"]] = values
    if "point" in matrix:
        dense = dense - complex(*matrix["point"]) * numpy.eye(matrix["n"])
    start = time.perf_counter()
    if "point" in matrix:
        numpy.linalg.svd(dense, compute_uv=False)
    else:
        numpy.linalg.eigvals(dense)
    return 1000 * (time.perf_counter() - start)


with threadpoolctl.threadpool_limits(1):
    blas = next(iter(threadpoolctl.threadpool_info()), {})
    details = [blas.get(key, "?") for key in ("internal_api", "version", "architecture")]
    print(json.dumps(f"numpy {numpy.__version__}, {' '.join(details)}, one thread"), flush=True)
    for line in sys.stdin:
        print(milliseconds(json.loads(line)), flush=True)
