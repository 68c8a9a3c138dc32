"""NumPy's side of the benchmarks of risk, on the problems that vertice-risk-bench wrote.

Usage: risk.py FOLDER DAYS. Prints a line for each of the two: the seconds, and a figure to compare. It is handed every
position's flows with their terms and rates, which Vértice has to work out within its own time.
"""
import sys
import time

import numpy as np


def scenarios(folder):
    handles, flows, volatilities = (np.loadtxt(f"{folder}/{name}.txt") for name in ("handles", "flows", "volatilities"))
    start = time.perf_counter()
    years, first, place = np.unique(flows[:, 0], return_index=True, return_inverse=True)
    growth = 1 + flows[first, 2]
    values = np.bincount(place, flows[:, 1]) * growth ** -years

    def response(t, holding=21 / 252):
        a, b, g, d = volatilities.T[:, :, None]
        sigma = (a + b * t) * np.exp(g * t) + d
        integral = d * t + b / g * t * np.exp(g * t) + np.expm1(g * t) * (a / g - b / g ** 2)
        return holding * (sigma * integral).sum(0), np.sqrt(holding) * sigma

    drift, deviations = response(np.array([84, 336, 1092]) / 252)
    xi = np.linalg.solve(deviations.T, (handles / 1e4 - drift).T).T
    drift, deviations = response(np.minimum(years, 8))
    gains = np.concatenate([((1 + (drift + some @ deviations) / growth) ** -years - 1) @ values for some in np.array_split(xi, 50)])
    print(time.perf_counter() - start, np.abs(gains).sum())


def backtest(folder, days):
    table = np.loadtxt(f"{folder}/changes.txt")
    years, values = np.loadtxt(f"{folder}/values.txt").T
    start = time.perf_counter()
    vertices = np.hsplit(table[0], 2)[0]
    rates, changes = np.hsplit(table[1:], 2)
    spread = np.array([np.interp(years * 252, vertices, unit) for unit in np.eye(len(vertices))])
    variances = np.empty_like(changes)
    variances[0] = changes[:60].var(0, ddof=1)
    for day in range(1, len(changes)):
        variances[day] = 0.94 * variances[day - 1] + 0.06 * changes[day - 1] ** 2
    deviations = np.maximum(np.sqrt(variances), 0.5e-4)
    standardised, at_flows = changes / deviations, changes @ spread

    first = len(changes) - days
    sums, products, total = changes[:first].sum(0), changes[:first].T @ changes[:first], 0
    for day in range(first, len(changes)):
        growth = 1 + rates[day] @ spread
        window = slice(max(day - 1260, 0), day)
        for moves in ((standardised[window] * deviations[day]) @ spread, at_flows[window]):
            total -= np.quantile(((1 + moves / growth) ** -years - 1) @ values, 0.01)
        covariance = (products - np.outer(sums, sums) / day) / (day - 1)
        scale = np.sqrt(covariance.diagonal())
        eigenvalues, vectors = np.linalg.eigh(covariance / np.outer(scale, scale))
        total += 2.3263478740408408 * np.sqrt(eigenvalues[-3:] @ (scale * (spread @ (values * years / growth)) @ vectors[:, -3:]) ** 2)
        sums, products = sums + changes[day], products + np.outer(changes[day], changes[day])
    print(time.perf_counter() - start, total)


if __name__ == "__main__":
    scenarios(sys.argv[1])
    backtest(sys.argv[1], int(sys.argv[2]))
