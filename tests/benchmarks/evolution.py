"""SciPy's differential evolution on the problems that vertice-bench wrote.

Usage: evolution.py FOLDER plain|vectorized. Prints "seconds,units,objective" for each problem.
"""
import sys
import time

import numpy as np
from scipy.optimize import differential_evolution

BOUNDS = [(1e-8, 2), (-2, 2), (-2, 2), (-2, 2), (0.01, 10), (0.01, 10)]
SQUARED_BASIS_POINTS = 1e8  # so that the final L-BFGS-B does not take the objective for zero


def objective(p, term, target, weight):
    """For one set of coefficients, or for a column each of many."""
    b0, b1, b2, b3, lambda1, lambda2 = p[..., None]
    x1, x2 = lambda1 * term, lambda2 * term
    e1, e2 = np.exp(-x1), np.exp(-x2)
    spot = b0 + (b1 + b2) * (1 - e1) / x1 - b2 * e1 + b3 * ((1 - e2) / x2 - e2)
    return SQUARED_BASIS_POINTS * ((spot - target) ** 2 @ weight)


def main(folder, mode):
    options = {"vectorized": True, "updating": "deferred"} if mode == "vectorized" else {}
    rows = np.loadtxt(f"{folder}/rows.csv", delimiter=",", skiprows=1)
    for case in np.unique(rows[:, 0]):
        problem = tuple(np.ascontiguousarray(rows[rows[:, 0] == case, 1:4].T))
        start = time.perf_counter()
        result = differential_evolution(objective, BOUNDS, args=problem, seed=1, **options)
        print(f"{time.perf_counter() - start},1,{result.fun / SQUARED_BASIS_POINTS!r}")


if __name__ == "__main__":
    main(*sys.argv[1:])
