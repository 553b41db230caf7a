"""Times scikit-learn's SVR at sampled points of pipeloss's swarm path.

Reads a JSON file with the rows, the folds and the points (C, gamma). Prints the CPU seconds that
cross-validating the sample took, and the errors of the point that scikit-learn ranks best.
"""

import json
import sys
import time

import numpy as np
import sklearn
from sklearn.svm import SVR

with open(sys.argv[1], encoding="utf-8") as file:
    job = json.load(file)

x, y = np.array(job["records"]), np.array(job["targets"])
x_low, x_span, y_low, y_span = x.min(axis=0), np.ptp(x, axis=0), y.min(), np.ptp(y)
x, y = (x - x_low) / x_span, (y - y_low) / y_span
folds = [(np.delete(x, held, axis=0), np.delete(y, held), x[held], y[held]) for held in job["folds"]]
sklearn.set_config(assume_finite=True, skip_parameter_validation=True)


def model(point: list[float]) -> SVR:
    # The default tolerance, 1e-3, is far quicker than the 1e-7 that pipeloss solves to.
    return SVR(C=point[0], gamma=point[1], epsilon=job["epsilon"])


def cross_validate(point: list[float]) -> float:
    squared_errors = (
        np.sum((model(point).fit(x_kept, y_kept).predict(x_held) - y_held) ** 2)
        for x_kept, y_kept, x_held, y_held in folds
    )
    return sum(squared_errors) / len(y)


seconds, errors = [], []
for point in job["sample"]:
    start = time.process_time()
    errors.append(cross_validate(point))
    seconds.append(time.process_time() - start)

best = job["sample"][int(np.argmin(errors))]
x_test = (np.array(job["test_records"]) - x_low) / x_span
result = {
    "seconds_a_point": np.mean(seconds),
    "standard_error": np.std(seconds, ddof=1) / np.sqrt(len(seconds)),
    "best": best,
    "best_error": min(errors),
    "test_predictions": (model(best).fit(x, y).predict(x_test) * y_span + y_low).tolist(),
}
json.dump(result, sys.stdout)
