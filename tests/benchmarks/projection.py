"""A vectorised NumPy projection of simulated participants, under the rules of docs/participants.md.

Usage: projection.py FOLDER COUNT. Writes participants-COUNT.csv, and prints the seconds that the projection alone took,
the sum of its flows and the sum of its provisions.
"""
import sys
import time

import numpy as np

FORMS = ["life", "temporary", "guaranteed", "reversionary", "spouse-and-minors", "certain", "lump-sum"]
RATES = np.array([0.03, 0.04, 0.05, 0.06])
TERM, REVERSION, SHARE, CONVERSION, MAJORITY = 10, 0.6, 0.5, 0.7, 24
IMPROVEMENT, RETURN, SURRENDER, EXPENSE = 0.01, 0.045, 0.02, 240
BLOCK = 16384  # participants at a time, so that the arrays stay in the cache: this is faster than all at once

Q = np.ones(400)
Q[:130] = -np.expm1(-0.00022 - 2.7e-6 * 1.124 ** np.arange(130) * 0.124 / np.log(1.124))


def simulate(count):
    random = np.random.default_rng(1)
    retired = random.random(count) < 0.3
    age = np.where(retired, random.integers(55, 95, count), random.integers(20, 60, count))
    form = random.choice(len(FORMS), count, p=[0.5, 0.05, 0.15, 0.15, 0.05, 0.05, 0.05])
    size = np.round(np.exp(random.normal(10, 0.8, count)))
    return dict(
        plan=random.integers(0, len(RATES), count), male=random.random(count) < 0.5, age=age, form=form,
        wait=np.where(retired, 0, random.choice([60, 65, 70], count) - age),
        spouse=np.where((form == 3) | (form == 4), age + random.integers(-5, 6, count), 0),
        child=np.where(form == 4, random.integers(0, MAJORITY, count), 0),
        fund=np.where(retired, 0, 8 * size), contribution=np.where(retired, 0, np.round(size / 4)), benefit=retired * size)


def write(people, path):
    with open(path, "w") as file:
        file.write("group,sex,age,retirement_age,fund,contribution,benefit,form,term_years,reversion_pct,beneficiary_age,"
                   "child_age,index,rate_pct,surplus_share_pct\n")
        for plan, male, age, form, wait, spouse, child, fund, paid, benefit in zip(*(v.tolist() for v in people.values())):
            file.write(f"P{plan},{'FM'[male]},{age},{age + wait},{fund:.0f},{paid:.0f},{benefit:.0f},{FORMS[form]},{TERM},"
                       f"{100 * REVERSION:.0f},{spouse or ''},{child if form == 4 else ''},ipca,{100 * RATES[plan]:.0f},"
                       f"{100 * SHARE:.0f}\n")


def payments(p, improvement):
    """For each year after retirement: the expected benefit of 1, and the chance that anything is paid."""
    form, wait = p["form"], p["wait"]
    age, spouse_age, minor_years = p["age"] + wait, p["spouse"] + wait, (form == 4) * (MAJORITY - p["child"] - wait)
    alive, spouse, fall = np.ones(len(age)), 1.0 * (p["spouse"] > 0), (1 - improvement) ** wait
    certain, ends = TERM * ((form == 2) | (form == 5)) + (form == 6), np.choose(form, [999, TERM, 999, 999, 999, TERM, 1])
    for k in range(131 - min(age.min(), spouse_age[p["spouse"] > 0].min())):
        own = np.where(k < certain, 1, alive * (k < ends))
        left = (1 - alive) * np.where(k < minor_years, 1, spouse)
        yield own + REVERSION * left, own + left
        for lives, ages in ((alive, age), (spouse, spouse_age)):
            q = Q[ages + k]
            lives *= (1 - q * fall) * (q < 1)
        fall = fall * (1 - improvement)


def project(p, flows):
    def add(when, amounts):
        flows[:] += np.bincount(256 * p["plan"] + when, amounts, len(flows))

    rate, wait = RATES[p["plan"]], p["wait"]
    shared, short = SHARE * np.maximum(RETURN - rate, 0), np.maximum(rate - RETURN, 0)
    fund, in_force, discount, deficit = p["fund"].copy(), np.ones(len(rate)), np.ones(len(rate)), 0
    for t in range(wait.max()):
        saving = t < wait
        paid_in = saving * p["contribution"] * in_force
        invested = saving * (fund + paid_in)
        kept = np.where(saving, (1 - SURRENDER) * (1 - Q[p["age"] + t] * (1 - IMPROVEMENT) ** t), 1)
        add(t, -paid_in)
        add(t + 1, invested * (1 + rate + shared) * (1 - kept))
        fund = np.where(saving, invested * (1 + rate + shared) * kept, fund)
        in_force *= kept
        discount /= 1 + saving * rate
        deficit += invested * short * discount
    add(wait, fund * (1 - CONVERSION))

    step = 1 / (1 + rate)
    factor, realistic, upkeep, v = 0, 0, 0, 1
    for promised, _ in payments(p, 0):
        factor, v = factor + promised * v, v * step
    benefit = p["benefit"] + fund * CONVERSION / factor
    expense, v = EXPENSE * np.where(p["benefit"] > 0, 1, in_force * CONVERSION), 1
    for k, (expected, any_paid) in enumerate(payments(p, IMPROVEMENT)):
        add(wait + k, benefit * expected + expense * any_paid)
        realistic, upkeep, v = realistic + expected * v, upkeep + any_paid * v, v * step
    pic = deficit + np.maximum(benefit * (realistic - factor) * discount, 0)
    return np.sum(p["fund"] + p["benefit"] * factor + pic + expense * upkeep * discount)


def main(folder, count):
    people = simulate(count)
    write(people, f"{folder}/participants-{count}.csv")
    start = time.perf_counter()
    flows = np.zeros(256 * len(RATES))
    provisions = sum(project({name: v[i:i + BLOCK] for name, v in people.items()}, flows) for i in range(0, count, BLOCK))
    print(time.perf_counter() - start, flows.sum(), provisions)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
