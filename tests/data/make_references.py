"""Writes statsmodels.json and scipy-curve-fit.json. Needs Debian's python3-statsmodels and python3-scipy."""

import csv
import json
import warnings
from pathlib import Path

import numpy as np
import scipy
import statsmodels
from scipy.optimize import curve_fit
from statsmodels.tsa.stattools import adfuller, coint, kpss

HERE = Path(__file__).parent
TRENDS = {"None": "n", "Constant": "c", "Linear": "ct"}

# The forms of NIST's one-predictor problems of lower and average difficulty: formula, true values, range of x, noise.
GAUSS = "b1*exp(-b2*x) + b3*exp(-(x-b4)^2/b5^2) + b6*exp(-(x-b7)^2/b8^2)"
LANCZOS = "b1*exp(-b2*x) + b3*exp(-b4*x) + b5*exp(-b6*x)"
CYCLES = "b1 + b2*cos(2*pi*x/12) + b3*sin(2*pi*x/12) + b5*cos(2*pi*x/b4) + b6*sin(2*pi*x/b4) + b8*cos(2*pi*x/b7) + b9*sin(2*pi*x/b7)"
PROBLEMS = [
    ("b1*(1-exp(-b2*x))", [240, 5.5e-4], (70, 760), 0.1),
    ("b1*(1-(1+b2*x/2)^(-2))", [340, 3.9e-4], (70, 760), 0.1),
    ("b1*(1-(1+2*b2*x)^(-0.5))", [640, 2.1e-4], (70, 760), 0.1),
    ("b1*b2*x/(1+b2*x)", [440, 3e-4], (70, 760), 0.1),
    ("exp(-b1*x)/(b2+b3*x)", [0.19, 0.006, 0.01], (0.5, 6), 3),
    ("exp(-b1*x)/(b2+b3*x)", [0.17, 0.005, 0.012], (0.5, 6), 1),
    ("b1*x^b2", [0.77, 3.9], (1.3, 1.7), 0.03),
    (GAUSS, [99, 0.01, 100, 67, 23, 72, 179, 18], (1, 250), 2.5),
    (GAUSS, [99, 0.01, 102, 107, 24, 72, 153, 20], (1, 250), 2.5),
    (GAUSS, [99, 0.01, 101, 112, 23, 74, 148, 20], (1, 250), 2.5),
    (LANCZOS, [0.095, 1, 0.86, 3, 1.56, 5], (0, 1.15), 1e-9),
    (LANCZOS, [0.095, 1, 0.86, 3, 1.56, 5], (0, 1.15), 1e-6),
    (LANCZOS, [0.095, 1, 0.86, 3, 1.56, 5], (0, 1.15), 1e-5),
    ("(b1+b2*x+b3*x^2)/(1+b4*x+b5*x^2)", [1.7, -0.14, 0.0026, -0.0017, 2.2e-5], (10, 370), 0.16),
    ("(b1+b2*x+b3*x^2+b4*x^3)/(1+b5*x+b6*x^2+b7*x^3)", [1.08, -0.123, 0.0041, -1.4e-6, -0.0058, 2.4e-4, -1.2e-7], (14, 850), 0.01),
    ("b1 + b2*exp(-x*b4) + b3*exp(-x*b5)", [0.38, 1.9, -1.5, 0.013, 0.022], (0, 320), 0.001),
    ("b1 - b2*x - atan(b3/(x-b4))/pi", [0.2, -6e-6, 1200, -180], (-4900, -460), 0.005),
    (CYCLES, [10.5, 3.1, 0.53, 44, -1.6, 0.53, 27, 0.21, 1.5], (1, 168), 0.5),
]


def unit_root_cases():
    with open(HERE / "../../examples/data/statsmodels-macrodata.csv") as file:
        rows = list(csv.DictReader(file))
    for x_name, y_name, length in (("realdpi", "realcons", 203), ("infl", "tbilrate", 203), ("unemp", "realinv", 40)):
        x, y = (np.array([float(row[name]) for row in rows[:length]]) for name in (x_name, y_name))
        for trend, code in TRENDS.items():
            for lag in (None, 3):
                case = {"X": x_name, "Y": y_name, "N": length, "Trend": trend, "GivenLag": lag}
                auto = "aic" if lag is None else None
                statistic, p, used, _, critical, *_ = adfuller(x, lag, code, auto)
                yield {**case, "Test": "Adf", "Statistic": statistic, "PValue": p, "Lag": used, "Critical": list(critical.values())}
                statistic, p, critical = coint(y, x, code, maxlag=lag, autolag=auto)
                yield {**case, "Test": "EngleGranger", "Statistic": statistic, "PValue": p, "Critical": [] if code == "n" else list(critical)}
                if code != "n":
                    statistic, p, used, critical = kpss(x, code, lag or "auto")
                    yield {**case, "Test": "Kpss", "Statistic": statistic, "PValue": p, "Lag": used, "Critical": [critical[k] for k in ("1%", "5%", "10%")]}


def curve_fit_cases():
    rng = np.random.default_rng(1)
    names = {"exp": np.exp, "sin": np.sin, "cos": np.cos, "atan": np.arctan, "pi": np.pi}
    for formula, truth, (low, high), noise in PROBLEMS:

        def curve(x, *b):
            return eval(formula.replace("^", "**"), {**names, "x": x, **{f"b{i + 1}": v for i, v in enumerate(b)}})

        def jacobian(x, *b):
            """By complex steps, which are exact to rounding."""
            return np.array([curve(x, *(np.array(b) + 1e-30j * unit)).imag * 1e30 for unit in np.eye(len(b))]).T

        x = np.linspace(low, high, 60).round(4)
        y = (curve(x, *truth) + noise * rng.normal(size=len(x))).round(12)
        start = (np.array(truth) * rng.uniform(0.93, 1.07, len(truth))).round(12)
        found, _ = curve_fit(curve, x, y, start, jac=jacobian, xtol=1e-15, ftol=1e-15, maxfev=100_000)
        yield {"Formula": formula, "Start": list(start), "Coefficients": list(found), "X": list(x), "Y": list(y)}


def write(name, source, cases):
    lines = ",\n".join(json.dumps(case) for case in cases)
    (HERE / name).write_text(f'{{"Source": "{source}", "Cases": [\n{lines}\n]}}\n')


warnings.simplefilter("ignore")
write("statsmodels.json", f"statsmodels {statsmodels.__version__}", unit_root_cases())
write("scipy-curve-fit.json", f"SciPy {scipy.__version__}", curve_fit_cases())
