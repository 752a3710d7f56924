"""Writes the reference values that SciPyTest reads. Run it in this folder: python3 make.py

It needs SciPy 1.15 or later and statsmodels. The samples are not stored: `sample` here and in the
test draw the same numbers from a seed.
"""

import csv
import math

import numpy as np
import scipy
import statsmodels
from scipy import stats
from statsmodels.stats.multitest import multipletests

NO_TIES = 10**9


def sample(seed, size, levels, shift):
    """Whole numbers from about `levels` values, by the generator of java.util.Random.nextFloat."""
    state = (seed ^ 0x5DEECE66D) % 2**48
    values = []
    for _ in range(size):
        state = (state * 0x5DEECE66D + 11) % 2**48
        values.append(math.floor(((state >> 24) / 2**24 + shift) * levels))
    return np.array(values, dtype=float)


def write(name, header, rows):
    with open(name, "w", newline="") as file:
        file.write(f"# By make.py, with SciPy {scipy.__version__} and statsmodels {statsmodels.__version__}\n")
        file.write("# " + ",".join(header) + "\n")
        csv.writer(file, lineterminator="\n").writerows(rows)


def mann_whitney():
    small = [(1, 1), (1, 7), (3, 3), (4, 9), (6, 6), (8, 5), (8, 8)]
    middle = [(1, 49), (25, 25), (12, 38)]
    large = [(25, 26), (1, 60), (646, 646), (700, 700), (23171, 23171), (46341, 46341), (100000, 3), (100000, 100000)]
    cases = [(n, m, levels, 0.3) for n, m in small for levels in (2, 4, NO_TIES)]
    cases += [(n, m, NO_TIES, shift) for n, m in middle for shift in (0.1, 2)]
    for n, m in large:
        slight = round(1 / math.sqrt(min(n, m)), 4)
        cases += [(n, m, levels, slight) for levels in (1, 3, NO_TIES)]
    # All values equal; samples that do not overlap; p near the smallest double; no true difference.
    cases += [(100000, 100000, 1, 0), (700, 700, 1, 2), (100000, 100000, 1, 2), (900, 900, NO_TIES, 2), (100000, 100000, 2, 0)]
    for seed, (n, m, levels, shift) in enumerate(cases, 1):
        first, second = sample(seed, n, levels, 0), sample(seed + 1000, m, levels, shift)
        if n + m > 50:
            method = "asymptotic"
        elif levels == NO_TIES:
            method = "exact"
        else:
            method = stats.PermutationMethod(n_resamples=np.inf)
        if n == 1 and not isinstance(method, str):
            # SciPy's permutation test wants two values in each sample.
            continue
        result = stats.mannwhitneyu(first, second, method=method)
        # Where all values are equal, some versions of SciPy give NaN and others 1.
        p = 1.0 if np.ptp(np.concatenate([first, second])) == 0 else float(result.pvalue)
        yield seed, n, m, levels, shift, float(result.statistic), p, float(result.statistic) / (n * m)


def spreads():
    sizes = [6, 7, 8, 9, 30, 101, 700, 1291, 46341, 99999, 100000]
    cases = [(size, levels) for size in sizes for levels in (2, NO_TIES)] + [(100000, 1)]
    for seed, (size, levels) in enumerate(cases, 1):
        values = sample(seed, size, levels, 0)
        interval = stats.quantile_test(values).confidence_interval(0.95)
        left_out = int(stats.quantile_test(np.arange(size)).confidence_interval(0.95).low)
        coverage = 1 - 2 * stats.binom.cdf(left_out, size, 0.5)
        figures = [*np.quantile(values, [0.25, 0.5, 0.75]), interval.low, interval.high, coverage]
        yield seed, size, levels, *map(float, figures)


def holm():
    # A family has at most 4,950 tests: all pairs of 100 swept values.
    for seed, (size, levels, power) in enumerate([(1, 100, 1), (6, 4, 3), (45, NO_TIES, 8), (4950, 50, 12), (4950, NO_TIES, 40)], 1):
        adjusted = multipletests((sample(seed, size, levels, 0) / levels) ** power, method="holm")[1]
        # The weights make the sum depend on the place of each value.
        weighted = float(np.dot(adjusted, np.arange(1, size + 1)))
        yield seed, size, levels, power, int(np.sum(adjusted < 0.05)), weighted


write("mann-whitney.csv", ["seed", "n", "m", "levels", "shift", "u", "p", "a12"], mann_whitney())
write("spreads.csv", ["seed", "size", "levels", "q1", "median", "q3", "low", "high", "coverage"], spreads())
write("holm.csv", ["seed", "size", "levels", "power", "significant", "weightedSum"], holm())
