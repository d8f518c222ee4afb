"""Prints the seconds that statsmodels' coint takes for one pair: of a given length, or of a wide CSV file."""

import sys
import time

import numpy as np
import pandas as pd
from statsmodels.tsa.stattools import coint

PAIRS = 200
REPEATS = 3


def seconds(y: np.ndarray, x: np.ndarray) -> float:
    start = time.perf_counter()
    coint(y, x)
    return time.perf_counter() - start


if sys.argv[1].isdigit():
    steps, errors = np.random.default_rng(1).standard_normal((2, int(sys.argv[1])))
    print(np.median([seconds(steps.cumsum() + errors, steps.cumsum()) for _ in range(REPEATS)]))
else:
    values = np.log(pd.read_csv(sys.argv[1], index_col=0).dropna(axis=1).to_numpy())
    pairs = [np.random.default_rng(seed).choice(values.shape[1], 2, replace=False) for seed in range(PAIRS)]
    print(np.mean([seconds(values[:, first], values[:, second]) for first, second in pairs]))
