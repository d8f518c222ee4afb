"""Prints the seconds that statsmodels' coint takes for one pair, from a sample of the pairs of a wide CSV file."""

import sys
import time

import numpy as np
import pandas as pd
from statsmodels.tsa.stattools import coint

PAIRS = 200

values = np.log(pd.read_csv(sys.argv[1], index_col=0).dropna(axis=1).to_numpy())
pairs = [np.random.default_rng(seed).choice(values.shape[1], 2, replace=False) for seed in range(PAIRS)]
start = time.perf_counter()
for first, second in pairs:
    coint(values[:, first], values[:, second])
print((time.perf_counter() - start) / PAIRS)
