"""Times a compiled Python solver on our points: friction_kernels.py MODEL POINTS.

POINTS holds four columns of doubles, one after another: Re, n, roughness and our Fanning factor.
"""

import json
import math
import os
import sys
import time
from functools import partial

# fluids reads this to switch off its disk cache, which needs IPython.
os.environ["NUMBA_FUNCTION_CACHE_SIZE"] = "0"

import numba
import numpy as np
from numpy.typing import NDArray

compiled = numba.njit(fastmath=True, error_model="numpy", inline="always")
FOUR_LOG = 4 / math.log(10)
TRANSITION = 4000 / 2100
# Convergence is quadratic, so the step after one this small would be below 1e-14.
LAST_STEP = 1e-7

Column = NDArray[np.float64]


@compiled
def smooth(c: float, k: float) -> float:
    """Newton's method on x + c ln x = k, where x = 1/sqrt(f)."""
    x = 15.0
    for _ in range(50):
        step = x * (x + c * math.log(x) - k) / (x + c)
        x -= step
        if abs(step) < LAST_STEP * x:
            break
    return 1 / (x * x)


@compiled
def dodge_metzner(reynolds: Column, flow_index: Column, fanning: Column) -> None:
    for i in range(len(reynolds)):
        n = flow_index[i]
        slope = FOUR_LOG * n**-0.75
        fanning[i] = smooth(slope * (2 - n), slope * math.log(reynolds[i]) - 0.4 * n**-1.2)


@compiled
def one_fluid(reynolds: Column, n: float, fanning: Column) -> None:
    slope, intercept = FOUR_LOG * n**-0.75, -0.4 * n**-1.2
    for i in range(len(reynolds)):
        fanning[i] = smooth(slope * (2 - n), slope * math.log(reynolds[i]) + intercept)


@compiled
def reed_pilehvari(reynolds: float, n: float, roughness: float) -> float:
    """Newton's method on x + 4 log(a + b x^m) = 0."""
    power = n**-0.75
    a, m = roughness / 3.7, power * (2 - n)
    ln_b = math.log(1.255) * n**-1.2 - power * math.log(reynolds)
    x = 15.0
    for _ in range(50):
        viscous = math.exp(ln_b + m * math.log(x))
        total = a + viscous
        step = (x + FOUR_LOG * math.log(total)) / (1 + FOUR_LOG * m * viscous / (x * total))
        x -= step
        if abs(step) < LAST_STEP * x:
            break
    return max(1 / (x * x), 16 / reynolds)


@compiled
def auto(reynolds: Column, flow_index: Column, roughness: Column, fanning: Column) -> None:
    for i in range(len(reynolds)):
        re, n = reynolds[i], flow_index[i]
        critical = 0.0
        if re <= 4600:
            critical = 6464 * n * (2 + n) ** ((2 + n) / (1 + n)) / (1 + 3 * n) ** 2
        if re <= critical:
            fanning[i] = 16 / re
            continue
        fanning[i] = reed_pilehvari(max(re, critical * TRANSITION), n, roughness[i])
        if re < critical * TRANSITION:
            share = math.log(re / critical) / math.log(TRANSITION)
            fanning[i] = 16 / critical * (fanning[i] * critical / 16) ** share


def main(model: str, path: str) -> None:
    reynolds, n, roughness, ours = np.fromfile(path, "<f8").reshape(4, -1)
    result, to_fanning = np.empty_like(ours), 1.0
    if model == "colebrook":
        from fluids.numba_vectorized import Clamond

        solve, to_fanning = partial(Clamond, reynolds, roughness, False, out=result), 0.25
    elif model == "auto":
        solve = partial(auto, reynolds, n, roughness, result)
    elif (n == n[0]).all():
        solve = partial(one_fluid, reynolds, n[0], result)
    else:
        solve = partial(dodge_metzner, reynolds, n, result)

    solve()  # compiles
    timings = []
    for _ in range(24):
        start = time.perf_counter()
        solve()
        timings.append(time.perf_counter() - start)
    difference = np.abs(result * to_fanning / ours - 1).max()
    print(json.dumps({"seconds": min(timings), "difference": difference}))


main(*sys.argv[1:])
