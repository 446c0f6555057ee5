"""Baseline: one solve by LAPACK's dgbsv, of a full band of noise whose diagonal dominates, so that no row is exchanged.

    python3 banded.py UNKNOWNS DIAGONALS_ON_EACH_SIDE
"""
import json
import sys
import time

import numpy as np
from scipy.linalg.lapack import dgbsv

unknowns, width = int(sys.argv[1]), int(sys.argv[2])
random = np.random.default_rng(1)
band = np.asfortranarray(random.random((unknowns, 3 * width + 1)).T)
band[:width] = 0
band[2 * width] += 2 * width
right = random.random(unknowns)
start = time.perf_counter()
status = dgbsv(width, width, band, right, overwrite_ab=True)[-1]
seconds = time.perf_counter() - start
if status:
    sys.exit(f"dgbsv returned {status}")
print(json.dumps({"solve_seconds": seconds}))
