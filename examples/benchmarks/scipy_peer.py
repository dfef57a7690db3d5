"""Amari's field with SciPy's gaussian_filter.

Usage: scipy_peer.py STEPS. Prints the best CPU seconds of a run, and then the first run's result.
"""
import sys
import time

import numpy as np
from scipy.ndimage import gaussian_filter


def bump(center: int) -> np.ndarray:
    rows, columns = np.indices((100, 100))
    return np.exp(-((rows - center) ** 2 + (columns - center) ** 2) / 50)


def run(u: np.ndarray, drive: np.ndarray, steps: int) -> np.ndarray:
    for _ in range(steps):
        f = 1 / (1 + np.exp(-4 * u))
        near = gaussian_filter(f, 5, mode="wrap", radius=25)
        far = gaussian_filter(f, 10, mode="wrap", radius=49)
        u = u + (drive - u + 25 * near - 20 * far - 0.01 * f.sum()) / 20
    return u


def main() -> None:
    steps = int(sys.argv[1])
    drive = 7 * bump(25) + 6 * bump(75) - 5
    first = u = run(np.full((100, 100), -5.0), drive, steps)
    best = float("inf")
    for _ in range(20):
        before = time.thread_time()
        u = run(u, drive, steps)
        best = min(best, time.thread_time() - before)
    print(best, *first.ravel(), sep="\n")


if __name__ == "__main__":
    main()
