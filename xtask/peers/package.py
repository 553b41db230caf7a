"""Times pipeloss.friction beside fluids on one thread: package.py scalar, or package.py POINTS.

Each side makes its own array of Darcy factors, and pipeloss checks every point's range as well.
"""

import json
import os
import sys
import timeit

# fluids reads the first to switch off its disk cache, which needs IPython.
os.environ.update(NUMBA_FUNCTION_CACHE_SIZE="0", RAYON_NUM_THREADS="1")

import fluids
import numpy as np

import pipeloss


def main(size: str) -> None:
    if size == "scalar":
        names = {"friction": pipeloss.friction, "friction_factor": fluids.friction_factor}
        calls = {
            "ours": "friction(1e5, relative_roughness=1e-4).darcy",
            "theirs": "friction_factor(1e5, eD=1e-4)",
        }
        number = 100_000
    else:
        from fluids.numba_vectorized import Clamond

        random = np.random.default_rng(0)
        re, roughness = 10 ** random.uniform(3.7, 8, int(size)), 10 ** random.uniform(-6, -2, int(size))
        names = {"friction": pipeloss.friction, "Clamond": Clamond, "re": re, "roughness": roughness}
        calls = {
            "ours": "friction(re, relative_roughness=roughness, model='colebrook').darcy",
            "theirs": "Clamond(re, roughness, False)",
        }
        number = 1
    difference = np.abs(eval(calls["ours"], names) / eval(calls["theirs"], names) - 1).max()
    seconds = {
        side: min(timeit.repeat(call, number=number, repeat=9, globals=names)) / number
        for side, call in calls.items()
    }
    print(json.dumps({**seconds, "difference": difference}))


main(*sys.argv[1:])
