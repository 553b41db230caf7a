"""Adds Dodge-Metzner factors to a CSV file with pandas and scipy: friction_file.py IN OUT OURS."""

import json
import sys
import time
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.special import wrightomega


def add_friction(source: str, target: str) -> pd.DataFrame:
    table = pd.read_csv(source)
    n = table["flow_index"].to_numpy()
    slope = 4 / np.log(10) * n**-0.75
    c = slope * (2 - n)
    k = slope * np.log(table["reynolds"].to_numpy()) - 0.4 * n**-1.2
    table["fanning"] = (c * wrightomega(k / c - np.log(c))) ** -2
    table["darcy"] = 4 * table["fanning"]
    table.to_csv(target, index=False)
    return table


def main(source: str, target: str, our_file: str) -> None:
    timings = []
    for _ in range(3):
        Path(target).unlink(missing_ok=True)
        start = time.perf_counter()
        table = add_friction(source, target)
        timings.append(time.perf_counter() - start)
    ours = pd.read_csv(our_file, float_precision="round_trip")
    difference = np.abs(table.to_numpy() / ours.to_numpy() - 1).max()
    print(json.dumps({"seconds": min(timings), "difference": difference}))


main(*sys.argv[1:])
