"""Runs Vértice and its peers on the same problems, one after the other, and prints a Markdown table.

Usage: compare.py BIN_FOLDER. The real data are in $VERTICE_REFERENCE; without them the simulated sample stands in.
"""
import csv
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).parent
REPEATS = 5
DECEMBER_2019 = (
    "0.0763422567015199,-0.0302284800384535,-0.0411601129696451,-0.0137357062809284,1.6410799741643,0.946818273547468"
)


@dataclass
class Run:
    seconds: float  # for one generation, or one fit
    objectives: list


def output_of(*command):
    print("running", *command, file=sys.stderr)
    one_thread = dict(os.environ, OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, env=one_thread).stdout


def time_ours(programs, folder, files):
    report = output_of(programs / "vertice-bench", folder, *files, "--benchmark_format=json",
                       f"--benchmark_repetitions={REPEATS}")
    return {entry["run_name"]: entry["real_time"] / 1000 / entry["units"]
            for entry in json.loads(report)["benchmarks"] if entry.get("aggregate_name") == "median"}


def our_solvers(folder, seconds):
    with open(folder / "previous.csv") as file:
        lowest = [float(row["objective"]) for row in csv.DictReader(file)]
    genetic, bonds = (list(map(float, (folder / name).read_text().split())) for name in ("genetic.csv", "bond-objectives.csv"))
    return Run(seconds["global"], lowest), Run(seconds["genetic"], genetic), Run(seconds["bonds"], bonds)


def peer(*command):
    seconds, units, objectives = zip(*(map(float, line.split(",")) for line in output_of(*command).split()))
    return Run(sum(seconds) / sum(units), objectives)


def timed(*commands):
    """The median seconds, the peak megabytes and the rows printed of each command, run in turns."""
    results = [[] for _ in commands]
    for _ in range(REPEATS):
        for command, runs in zip(commands, results):
            start = time.perf_counter()
            with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
                rows = len(process.stdout.readlines()) - 1
                _, status, usage = os.wait4(process.pid, 0)
            if status != 0:
                sys.exit(f"failed: {command}")
            runs.append((time.perf_counter() - start, usage.ru_maxrss / 1024, rows))
    return [(statistics.median(run[0] for run in runs), max(run[1] for run in runs), runs[0][2]) for runs in results]


def duration(seconds):
    for unit, size in (("s", 1), ("ms", 1e-3), ("µs", 1e-6)):
        if seconds >= size:
            return f"{seconds / size:.3g} {unit}"


def compare_solvers(folder, seconds):
    search, genetic, bonds = our_solvers(folder, seconds)
    rivals = [
        ("One generation", genetic, "The same algorithm in vectorised R",
         peer("Rscript", HERE / "genetic.R", folder, "genetic")),
        ("One global fit", search, "SciPy's differential evolution",
         peer(sys.executable, HERE / "evolution.py", folder, "plain")),
        ("One global fit", search, "The same, with `vectorized=True`",
         peer(sys.executable, HERE / "evolution.py", folder, "vectorized")),
        ("One global fit", search, "R's DEoptim", peer("Rscript", HERE / "genetic.R", folder, "deoptim")),
    ]
    lowest_on_rates = list(map(min, search.objectives, genetic.objectives, *(rival[3].objectives for rival in rivals)))
    quantlib = peer(sys.executable, HERE / "bond_curve.py", folder)
    rivals.append(("One NTN-B fit", bonds, "QuantLib's SvenssonFitting", quantlib))

    def hits(run):
        on_bonds = run is bonds or run is quantlib
        lowest = list(map(min, bonds.objectives, quantlib.objectives)) if on_bonds else lowest_on_rates
        return f"{sum(found <= 1.001 * best for found, best in zip(run.objectives, lowest))} of {len(lowest)}"

    print("| Work, on one thread | Vértice | Peer | Its time | Ratio | Lowest objective: Vértice | Peer |")
    print("|---|---|---|---|---|---|---|")
    for work, mine, name, theirs in rivals:
        print(f"| {work} | {duration(mine.seconds)} | {name} | {duration(theirs.seconds)} "
              f"| {theirs.seconds / mine.seconds:.0f} | {hits(mine)} | {hits(theirs)} |")


def compare_stress(programs, folder, seconds, daily):
    theirs, difference, windows = map(float, output_of(sys.executable, HERE / "rolling.py", folder).split())
    print(f"\nRolling PCA of 97 vertices over {windows:,.0f} windows: {duration(seconds['rolling'])} against NumPy's "
          f"{duration(theirs)}, {theirs / seconds['rolling']:.1f} times faster; the shares differ by {difference:.0e}.")
    books = {"the sample, with its participants": []}
    if daily:
        data = daily[0].parent
        books["a book and its liabilities on daily DI1 and NTN-B"] = [
            *daily, data / "anbima-ntnb-daily-2012-2025.csv", *(data.parent / "cases/risk" / name for name in ("book.csv", "flows.csv"))]
    for name, files in books.items():
        median, slow = map(float, output_of(programs / "vertice-drag-bench", *files).split())
        print(f"\nFrom mouse move to repaint at 1920 × 1080, on {name}: {duration(median)}, or {1 / median:.0f} frames a second; "
              f"95% within {duration(slow)}.")


def compare_risk(programs, folder, daily):
    ours, our_gains, our_backtest, our_vars, days = map(float, output_of(programs / "vertice-risk-bench", folder, daily).split())
    theirs, their_gains, their_backtest, their_vars = map(float, output_of(sys.executable, HERE / "risk.py", folder, str(int(days))).split())
    whole, = timed([programs / "vertice-cli", "stress", daily, folder / "book.csv", folder / "scenarios.csv", "--table", "scenarios"])
    print(f"\n1,000 scenarios on 10,000 positions: {duration(ours)} against NumPy's {duration(theirs)}, {theirs / ours:.1f} times as fast; "
          f"the gains differ by {abs(our_gains / their_gains - 1):.0e}. The whole command, with its Monte Carlo, takes "
          f"{duration(whole[0])} and {whole[1]:.0f} MB.")
    print(f"\nThe backtest of 100 positions over {days:,.0f} days: {duration(our_backtest)} against NumPy's {duration(their_backtest)}, "
          f"{their_backtest / our_backtest:.0f} times faster; the VaRs differ by {abs(our_vars / their_vars - 1):.0e}.")


def compare_projection(programs, folder, script, stem, how):
    theirs, *their_sums = map(float, output_of(sys.executable, HERE / script, folder, "1000000").split())
    output_of(sys.executable, HERE / script, folder, "100000")
    files = [folder / f"{stem}-{count}.csv" for count in (1000000, 100000)]
    ours, *our_sums = map(float, output_of(programs / "vertice-projection-bench", files[0]).split())
    difference = max(abs(mine / other - 1) for mine, other in zip(our_sums, their_sums))
    whole, tenth = timed(*([programs / "vertice-cli", "project", file, "--date", "2024-12-31", "--table", "provisions"] for file in files))
    print(f"\nProjecting 1,000,000 participants {how}: {duration(ours)} against NumPy's {duration(theirs)}, {theirs / ours:.0f} times "
          f"faster; the totals differ by {difference:.0e}. The whole command, reading included, takes {duration(whole[0])} and "
          f"{whole[1]:.0f} MB, {whole[0] / tenth[0]:.1f} times the time of 100,000.")


def compare_reading(programs, folder, daily):
    header, *lines = daily.read_text().splitlines(keepends=True)
    (folder / "tenth.csv").write_text("".join([header, *lines[:len(lines) // 10]]))
    ours, tenth = (float(output_of(programs / "vertice-reading-bench", file)) for file in (daily, folder / "tenth.csv"))
    theirs = float(output_of(sys.executable, HERE / "reading.py", daily))
    del lines  # a child's peak memory starts from its parent's
    report, = timed([programs / "vertice-cli", "import", daily.parent / "formats/PR210423.zip", "--table", "quotes"])
    print(f"\nReading the daily history: {duration(ours)} against pandas' {duration(theirs)}, {theirs / ours:.2f} times as fast, and "
          f"{ours / tenth:.1f} times the time of a tenth of its rows. The price report takes {duration(report[0])} and {report[1]:.0f} MB.")


def compare_scaling(cli, quotes, daily):
    print("\n| Work, as a whole command | Time | Against | Its time | Ratio | Peak memory |\n|---|---|---|---|---|---|")
    sweep = [cli, "sweep", *(quotes or ["--sample"]), "--previous", DECEMBER_2019, "--max-weight", "1", "--table", "sweep"]
    one, two = timed([*sweep, "--threads", "1"], [*sweep, "--threads", "2"])
    print(f"| {two[2]} weights × 21 months, two threads | {duration(two[0])} | One thread | {duration(one[0])} "
          f"| {one[0] / two[0]:.2f} times faster | {two[1]:.0f} MB |")
    if not daily:
        return

    header, *lines = daily.read_text().splitlines(keepends=True)
    dates = sorted({line[:10] for line in lines})
    every_tenth = set(dates[::10])
    with tempfile.NamedTemporaryFile("w", suffix=".csv") as tenth_file:
        tenth_file.writelines([header, *(line for line in lines if line[:10] in every_tenth)])
        tenth_file.flush()
        series = [cli, "series", "--preset", "susep", "--every", "day", "--threads", "1", "--table", "fits"]
        whole, tenth = timed([*series, daily], [*series, tenth_file.name])
    print(f"| {len(dates):,} days as one chain | {duration(whole[0])} | Every tenth day | {duration(tenth[0])} "
          f"| {whole[0] / tenth[0]:.1f} times the time | {whole[1]:.0f} MB |")


def main(programs):
    data = Path(os.environ["VERTICE_REFERENCE"], "data") if os.environ.get("VERTICE_REFERENCE") else None
    quotes = [data / "pre-susep-points-2020-2021.csv"] if data else []
    if not data:
        print("On the simulated sample, because VERTICE_REFERENCE is not set.\n")
    with tempfile.TemporaryDirectory() as folder:
        bonds = [data / "anbima-bonds-month-ends-2007-2025.csv"] if data else []
        daily = [data / "di1-daily-2006-2025.csv"] if data else []
        seconds = time_ours(programs, Path(folder), quotes + bonds + daily)
        compare_solvers(Path(folder), seconds)
        compare_stress(programs, Path(folder), seconds, daily)
        if daily:
            compare_risk(programs, Path(folder), *daily)
        compare_projection(programs, Path(folder), "projection.py", "participants", "by whole years")
        compare_projection(programs, Path(folder), "monthly_projection.py", "monthly", "by exact ages and months")
        if daily:
            compare_reading(programs, Path(folder), *daily)
    compare_scaling(programs / "vertice-cli", quotes, data and data / "di1-daily-2006-2025.csv")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
