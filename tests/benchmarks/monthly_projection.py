"""A vectorised NumPy projection of simulated participants by exact ages and months, under the rules of docs/participants.md.

Usage: monthly_projection.py FOLDER COUNT. Writes monthly-COUNT.csv, and prints the seconds that the projection alone took,
the sum of its flows and the sum of its provisions.

Participants go in blocks of one plan, one form and like ages, as matrices of participants by months. Survival is read from a
table made once, and every sum is a product of a matrix and a vector.
"""
import sys
import time

import numpy as np

from projection import CONVERSION, EXPENSE, FORMS, IMPROVEMENT, MAJORITY, Q, RATES, REVERSION, SHARE, SURRENDER, TERM

VALUATION = np.datetime64("2024-12-31")
BLOCK = 128  # so that the matrices stay in the cache: larger blocks are slower
MONTHS = np.arange(12 * 132)
PAYMENTS = np.where(MONTHS % 12 == 0, 2.0, 1.0)
DISCOUNT = np.exp(-0.055 * MONTHS / 12 + 0.03 * (1 - np.exp(-0.5 * MONTHS / 12)) / 0.5)  # Nelson-Siegel: 5.5%, -3%, 0, 0.5


def simulate(count):
    random = np.random.default_rng(1)
    retired = random.random(count) < 0.3
    days = np.where(retired, random.integers(55 * 366, 95 * 365, count), random.integers(20 * 366, 59 * 365, count))
    size = np.round(np.exp(random.normal(7.5, 0.8, count)))
    return dict(
        plan=random.integers(0, len(RATES), count), male=random.random(count) < 0.5, birth=VALUATION - days,
        form=random.choice(len(FORMS), count, p=[0.5, 0.05, 0.15, 0.15, 0.05, 0.05, 0.05]),
        retirement=np.where(retired, 0, random.choice([60, 65, 70], count)),
        spouse=VALUATION - days - random.integers(-1800, 1800, count), child=VALUATION - random.integers(0, 365 * MAJORITY, count),
        fund=np.where(retired, 0, 96 * size), contribution=np.where(retired, 0, np.round(size / 4)), benefit=retired * size)


def write(people, path):
    with open(path, "w") as file:
        file.write("group,sex,birth_date,retirement_age,fund,monthly_contribution,monthly_benefit,payments_per_year,form,"
                   "term_years,reversion_pct,beneficiary_birth_date,child_birth_date,index,rate_pct,surplus_share_pct\n")
        for plan, male, birth, form, age, spouse, child, fund, paid, benefit in zip(*(v.tolist() for v in people.values())):
            file.write(f"P{plan},{'FM'[male]},{birth},{age or ''},{fund:.0f},{paid:.0f},{benefit:.0f},13,{FORMS[form]},{TERM},"
                       f"{100 * REVERSION:.0f},{spouse if form in (3, 4) else ''},{child if form == 4 else ''},ipca,"
                       f"{100 * RATES[plan]:.0f},{100 * SHARE:.0f}\n")


def ages(births):
    """On 31 December everyone has had that year's birthday."""
    months = births.astype("M8[M]")
    whole = VALUATION.astype("M8[Y]") - births.astype("M8[Y]")
    last, following = ((months + 12 * (whole.astype(int) + more)).astype("M8[D]") + (births - months) for more in (0, 1))
    return whole.astype(int) + (VALUATION - last) / (following - last)


def survivors(improvement):
    """By whole age today, and months from that birthday."""
    years = np.arange(134)
    q = Q[np.arange(131)[:, None] + years]
    q = np.where(q < 1, q * (1 - improvement) ** years, 1)
    alive = np.hstack([np.ones((131, 1)), np.cumprod(1 - q, axis=1)[:, :-1]])
    return (alive[:, :, None] * (1 - q[:, :, None] * np.arange(12) / 12)).reshape(131, -1)


def alive(table, age, first, end):
    """In proportion to each one's chance of living to each of those months."""
    whole = age.astype(int)
    month, share = np.divmod((age - whole) * 12, 1)
    rows = np.lib.stride_tricks.sliding_window_view(table, end - first + 1, axis=1)[whole, month.astype(int) + first]
    return rows[:, :-1] + share[:, None] * np.diff(rows)


def payments(table, p, form, wait, end):
    """From retirement on: the expected benefit of 1, and the chance that anything is paid."""
    if form == 6:
        return np.ones((len(p["age"]), 1)), np.full((len(p["age"]), 1), 12.0)
    end = wait + 12 * TERM + 1 if form in (1, 5) else end
    own = alive(table, p["age"], wait, end)
    own /= own[:, :1].copy()
    if form in (2, 5):
        own[:, :12 * TERM + 1] = 1
    expected = own
    if form in (3, 4):
        left = alive(table, p["spouse_age"], wait, end)
        left /= left[:, :1].copy()
        if form == 4:
            left[p["child_age"][:, None] + MONTHS[wait:end] / 12 < MAJORITY] = 1
        left *= 1 - own
        expected, own = own + REVERSION * left, own + left
    own[:, 0] = expected[:, 0] = 0
    return expected * PAYMENTS[wait:end], own


def project(p, plan, form, wait, tables, flows):
    promised = (1 + RATES[plan]) ** (1 / 12)
    v = promised ** -MONTHS.astype(float)
    earned = DISCOUNT[:wait] / DISCOUNT[1:wait + 1]
    credited = promised + SHARE * np.maximum(earned - promised, 0)
    per_fund = np.cumprod(np.append(1, credited))
    per_saving = per_fund * np.append(0, np.cumsum(1 / per_fund[:-1]))

    in_force = alive(tables[1], p["age"], 0, wait + 1) * (1 - SURRENDER) ** (MONTHS[:wait + 1] / 12)
    in_force /= in_force[:, :1].copy()
    paid_in = p["contribution"] @ in_force
    held = per_fund * (p["fund"] @ in_force) + per_saving * paid_in
    invested = (held + paid_in)[:-1]
    flows[:wait] -= paid_in[:-1]
    flows[1:wait + 1] += invested * credited - held[1:]
    flows[wait] += held[-1] * (1 - CONVERSION)
    deficit = (invested * np.maximum(promised - earned, 0)) @ v[1:wait + 1]

    end = 12 * (131 - int(min(p["age"].min(), p["spouse_age"].min() if form in (3, 4) else 131)))
    by_contract, _ = payments(tables[0], p, form, wait, end)
    expected, any_paid = payments(tables[1], p, form, wait, end)
    span = expected.shape[1]
    factor = by_contract @ v[:span]
    fund = in_force[:, -1] * (per_fund[-1] * p["fund"] + per_saving[-1] * p["contribution"])
    benefit = p["benefit"] + fund * CONVERSION / factor
    expenses = (EXPENSE / 12 * np.where(p["benefit"] > 0, 1, in_force[:, -1] * CONVERSION)) @ any_paid
    flows[wait:wait + span] += benefit @ expected + expenses
    longevity = benefit @ np.maximum(expected @ v[:span] - factor, 0)
    return p["fund"].sum() + p["benefit"] @ factor + deficit + (longevity + expenses @ v[:span]) * v[wait]


def main(folder, count):
    people = simulate(count)
    write(people, f"{folder}/monthly-{count}.csv")
    start = time.perf_counter()
    people.update(age=ages(people["birth"]), spouse_age=ages(people["spouse"]), child_age=ages(people["child"]))
    wait = np.floor(np.maximum(people["retirement"] - people["age"], 0) * 12 + 0.5).astype(int)
    key = (people["plan"] * len(FORMS) + people["form"]) * 1024 + wait
    order = np.lexsort((people["age"], key))
    used = {name: people[name][order] for name in ("age", "spouse_age", "child_age", "fund", "contribution", "benefit")}
    keys, firsts = np.unique(key[order], return_index=True)
    tables, flows, provisions = (survivors(0), survivors(IMPROVEMENT)), np.zeros((len(RATES), len(MONTHS))), 0
    for one, first, end in zip(keys.tolist(), firsts, [*firsts[1:], count]):
        plan, form = divmod(one // 1024, len(FORMS))
        for i in range(first, end, BLOCK):
            block = {name: values[i:min(i + BLOCK, end)] for name, values in used.items()}
            provisions += project(block, plan, form, one % 1024, tables, flows[plan])
    print(time.perf_counter() - start, flows.sum(), provisions)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
