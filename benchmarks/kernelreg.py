"""Prints the seconds that statsmodels' KernelReg takes to cross-validate a bandwidth for 2,000 points."""

import time

import numpy as np
import reference as ref
from statsmodels.nonparametric.kernel_regression import KernelReg

x, y = ref.simulate(np.random.default_rng(1), 2000, d=0.1, tempering=0, correlation=0.5)
start = time.perf_counter()
KernelReg(y, x, var_type="c", reg_type="lc", bw="cv_ls")
print(time.perf_counter() - start)
