"""Prints the median seconds that pandas takes to read the daily history, with its dates parsed.

Usage: reading.py FILE.
"""
import statistics
import sys
import timeit

import pandas

print(statistics.median(timeit.repeat(lambda: pandas.read_csv(sys.argv[1], parse_dates=["date", "maturity"]), number=1, repeat=9)))
