"""A heated power-law line in laminar flow, by scipy's solve_ivp, written two ways.

Both give the pressure and temperature at every point of the profile, with the method (RK45) and
relative tolerance that pipeloss uses.
"""

import json
import math
import sys
import time
from bisect import bisect
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.integrate import solve_ivp

Array = NDArray[np.float64]

GRAVITY = 9.80665
TOLERANCE = dict(rtol=1e-8, atol=1e-7)

with open(sys.argv[1]) as file:
    case = json.load(file)
diameter = case["diameter"]
distance, elevation = np.array(case["profile"]).T
kelvins = [entry[0] for entry in case["rheology"]]
laws = [(math.log(entry[1][0]), entry[1][1]) for entry in case["rheology"]]
(cold, cold_density), (warm, warm_density) = case["densities"]


def density(temperature: Any) -> Any:
    return cold_density + (warm_density - cold_density) * (temperature - cold) / (warm - cold)


mass_flow = case["flow_rate"] * density(case["inlet"])
mass_flux = mass_flow / (math.pi * diameter**2 / 4)
specific_heat, ambient = case["specific_heat"], case["ambient"]
cooling = case["heat_transfer"] * math.pi * diameter / (mass_flow * specific_heat)


def slopes(temperature: float) -> tuple[float, float, float]:
    """dT/dx, the frictional gradient and the density."""
    i = min(max(bisect(kelvins, temperature), 1), len(kelvins) - 1)
    share = (1 / temperature - 1 / kelvins[i - 1]) / (1 / kelvins[i] - 1 / kelvins[i - 1])
    consistency = math.exp(laws[i - 1][0] + share * (laws[i][0] - laws[i - 1][0]))
    n = laws[i - 1][1] + min(max(share, 0), 1) * (laws[i][1] - laws[i - 1][1])
    rho = density(temperature)
    friction = 4 / diameter * consistency * ((6 + 2 / n) * mass_flux / rho / diameter) ** n
    return friction / (rho * specific_heat) - cooling * (temperature - ambient), friction, rho


def acceleration(temperature: Array) -> Array:
    return mass_flux**2 * (1 / density(temperature) - 1 / density(case["inlet"]))


def by_interval() -> Array:
    def system(_: float, state: Array, incline: float) -> tuple[float, float]:
        warming, friction, rho = slopes(float(state[0]))
        return warming, friction + rho * GRAVITY * incline

    states = [(case["inlet"], 0.0)]
    for start, end, rise in zip(distance[:-1], distance[1:], np.diff(elevation), strict=True):
        step = end - start
        solved = solve_ivp(
            system, (start, end), states[-1], args=(rise / step,), first_step=step, **TOLERANCE
        )
        states.append(solved.y[:, -1])
    temperature, drop = np.array(states).T
    return drop + acceleration(temperature)


def in_one_pass() -> Array:
    solved = solve_ivp(
        lambda _, state: slopes(float(state[0])),
        (0, distance[-1]),
        (case["inlet"], 0.0, 0.0),
        t_eval=distance,
        **TOLERANCE,
    )
    temperature, friction, mass = solved.y
    weight = GRAVITY * np.cumsum(np.diff(mass) * np.diff(elevation) / np.diff(distance))
    return friction + np.append(0.0, weight) + acceleration(temperature)


def timed(solve: Callable[[], Array]) -> dict[str, float]:
    best = math.inf
    for _ in range(20):
        start = time.perf_counter()
        drops = solve()
        best = min(best, time.perf_counter() - start)
    return {"seconds": best, "pressure_drop": float(drops[-1])}


print(json.dumps({"by_interval": timed(by_interval), "in_one_pass": timed(in_one_pass)}))
