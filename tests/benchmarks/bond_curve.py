"""QuantLib's SvenssonFitting on the bonds that vertice-bench wrote, with the same prices and weights.

Usage: bond_curve.py FOLDER. Prints "seconds,units,objective" for each date; the objective is inf when the
result is outside Vértice's limits.
"""
import csv
import itertools
import sys
import time

import QuantLib as ql

# QuantLib's Business252 walks the calendar for every date, which would be most of its time. So each business day
# becomes a calendar day under Actual/360: the same problem, with every rate and decay scaled by 360/252.
TODAY = ql.Date(3, 1, 2000)
SCALE = 360 / 252


def helper(price, payments):
    flows = [ql.SimpleCashFlow(amount, TODAY + days) for days, amount in payments]
    bond = ql.Bond(0, ql.NullCalendar(), 100.0, flows[-1].date(), TODAY, flows)
    return ql.BondHelper(ql.QuoteHandle(ql.SimpleQuote(price)), bond, False)


def within_limits(solution):
    *betas, lambda1, lambda2 = (value / SCALE for value in solution)
    return (max(map(abs, betas)) <= 2 and betas[0] > 0 and betas[0] + betas[1] > 0
            and 0.01 <= min(lambda1, lambda2) and max(lambda1, lambda2) <= 10)


def solve(bonds):
    helpers = [helper(price, payments) for price, _, payments in bonds]
    longest = bonds[-1][2]
    level = SCALE * longest[0][1] * 2 / bonds[-1][0]  # the longest bond's current yield
    guess = ql.Array([level, 0, 0, 0, SCALE, SCALE / 2])

    start = time.perf_counter()
    fitting = ql.SvenssonFitting(ql.Array([weight**0.5 for _, weight, _ in bonds]))
    curve = ql.FittedBondDiscountCurve(TODAY, helpers, ql.Actual360(), fitting, 1e-10, 10000, guess, 0.01)
    solution = list(curve.fitResults().solution())
    seconds = time.perf_counter() - start

    objective = sum(weight * (price - sum(amount * curve.discount(TODAY + days) for days, amount in payments)) ** 2
                    for price, weight, payments in bonds)
    return seconds, objective if within_limits(solution) else float("inf")


def main(folder):
    ql.Settings.instance().evaluationDate = TODAY
    with open(f"{folder}/bonds.csv") as file:
        for _, rows in itertools.groupby(csv.DictReader(file), lambda row: row["case"]):
            bonds = [(float(price), float(weight), [(int(row["days"]), float(row["amount"])) for row in payments])
                     for (price, weight), payments in itertools.groupby(rows, lambda row: (row["price"], row["weight"]))]
            seconds, objective = solve(bonds)
            print(f"{seconds},1,{objective!r}")


if __name__ == "__main__":
    main(sys.argv[1])
