"""NumPy's rolling PCA of the changes that vertice-bench wrote.

Usage: rolling.py FOLDER. Prints the seconds for all the windows, and the largest difference from Vértice's shares.
"""
import sys
import time

import numpy as np


def main(folder):
    changes = np.loadtxt(f"{folder}/changes.csv", delimiter=",")
    ours = np.loadtxt(f"{folder}/shares.csv", delimiter=",")
    window = len(changes) - len(ours) + 1
    start = time.perf_counter()
    shares = []
    for end in range(window, len(changes) + 1):
        values, _vectors = np.linalg.eigh(np.corrcoef(changes[end - window:end], rowvar=False))
        shares.append(values[:-4:-1] / len(values))
    seconds = time.perf_counter() - start
    print(seconds, np.abs(np.array(shares) - ours).max(), len(ours))


if __name__ == "__main__":
    main(sys.argv[1])
