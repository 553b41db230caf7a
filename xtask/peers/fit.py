"""Times scipy's least_squares on Herschel-Bulkley fits of many flow curves.

Usage: fit.py CURVES.json, a list of curves, each a list of [shear rate, stress] in SI.
"""

import json
import sys
import time

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import least_squares

Array = NDArray[np.float64]

BOUNDS = ([0.0, 0.0, 0.01], [np.inf, np.inf, 10.0])


def rms_error(rate: Array, stress: Array) -> float:
    log_rate = np.log(rate)

    def residuals(p: Array) -> Array:
        return (p[0] + p[1] * rate ** p[2]) / stress - 1.0

    def jacobian(p: Array) -> Array:
        power = rate ** p[2] / stress
        return np.column_stack([1.0 / stress, power, p[1] * power * log_rate])

    # Start from a power law through the stress above a guessed yield stress.
    yield_stress = 0.5 * stress.min()
    slope, intercept = np.polyfit(log_rate, np.log(stress - yield_stress), 1)
    start = [yield_stress, np.exp(intercept), np.clip(slope, 0.05, 5.0)]
    fit = least_squares(residuals, start, jacobian, bounds=BOUNDS, x_scale="jac")
    return float(np.sqrt(np.mean(fit.fun**2)))


with open(sys.argv[1]) as file:
    curves = [np.array(curve).T.copy() for curve in json.load(file)]

timings = []
for _ in range(3):
    began = time.perf_counter()
    errors = [rms_error(rate, stress) for rate, stress in curves]
    timings.append(time.perf_counter() - began)

print(json.dumps({"seconds": min(timings), "errors": errors}))
