"""A gas line with heat to the ground, by scipy's solve_ivp on CoolProp.

It is written for speed as pipeloss is: it marches density and temperature, so that CoolProp makes no
search, through the low-level interface, with the same method (RK45) and relative tolerance.
"""

import json
import math
import time

import CoolProp.CoolProp as CP
import numpy as np
from fluids import Clamond
from scipy.integrate import solve_ivp

LENGTH, BORE, ROUGHNESS, RISE = 100e3, 0.6, 2e-5, 400.0
MASS_FLOW, INLET_PRESSURE, INLET, AMBIENT, HEAT_TRANSFER = 110.0, 90e5, 323.15, 278.15, 3.0
GASES = {
    "methane": {"Methane": 1.0},
    "mixture": {"Methane": 0.9, "Ethane": 0.05, "Propane": 0.02, "Nitrogen": 0.02, "CO2": 0.01},
}
FLUX = MASS_FLOW / (math.pi * BORE**2 / 4)
CONDUCTANCE = HEAT_TRANSFER * math.pi * BORE / MASS_FLOW
WEIGHT = 9.80665 * RISE / LENGTH


def pressure_drop(gas: CP.AbstractState) -> float:
    def slopes(_: float, state: np.ndarray) -> tuple[float, float, float]:
        density, kelvins, _ = state.tolist()
        gas.update(CP.DmassT_INPUTS, density, kelvins)
        speed, heat = FLUX / density, gas.cvmass()
        swelling = gas.first_partial_deriv(CP.iP, CP.iT, CP.iDmass)
        friction = Clamond(FLUX * BORE / gas.viscosity(), ROUGHNESS / BORE) * FLUX * speed / (2 * BORE)
        force = friction + density * WEIGHT
        gain = friction / density + CONDUCTANCE * (AMBIENT - kelvins)
        packing = -(force + gain * swelling / heat) / (gas.speed_sound() ** 2 - speed**2)
        return packing, (gain + kelvins * swelling / density**2 * packing) / heat, force - speed**2 * packing

    gas.update(CP.PT_INPUTS, INLET_PRESSURE, INLET)
    places = np.linspace(0, LENGTH, 201)
    solved = solve_ivp(
        slopes, (0, LENGTH), (gas.rhomass(), INLET, 0.0), t_eval=places, rtol=1e-8, atol=(1e-7, 1e-6, 0.01)
    )
    return float(solved.y[2, -1])


def timed(fractions: dict[str, float]) -> dict[str, float]:
    gas = CP.AbstractState("HEOS", "&".join(fractions))
    gas.set_mole_fractions(list(fractions.values()))
    gas.specify_phase(CP.iphase_gas)
    best = math.inf
    for _ in range(30):
        start = time.perf_counter()
        drop = pressure_drop(gas)
        best = min(best, time.perf_counter() - start)
    return {"seconds": best, "pressure_drop": drop}


print(json.dumps({name: timed(fractions) for name, fractions in GASES.items()}))
