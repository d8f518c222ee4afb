"""Writes the .dta files beside this script, with invented values. They were made with pandas 3.0.6.

pandas lays out every file and turns dates into Stata's counts. What it cannot write (.a to .z, other display formats,
characteristics, the number 115) is put in as Stata's "help dta" describes it.
"""

import io
import struct
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np
import pandas as pd
from pandas.io.stata import StataMissingValue, StataWriter, StataWriter117, StataWriterUTF8

NOTE = b"_dta".ljust(129, b"\0") + b"note1".ljust(129, b"\0") + b"Invented </characteristics>\0"


def written(frame, version=118, order="<", formats=None, **options):
    class Writer({114: StataWriter, 115: StataWriter, 117: StataWriter117}.get(version, StataWriterUTF8)):
        def _write_formats(self):
            # pandas needs its own formats again, to count the dates.
            own = self.fmtlist
            self.fmtlist = [(formats or {}).get(name, usual) for name, usual in zip(self.varlist, own)]
            super()._write_formats()
            self.fmtlist = own

        def _note(self):
            note = NOTE if version >= 118 else NOTE[:33] + NOTE[129:162] + NOTE[258:]
            return struct.pack(order + "I", len(note)) + note

        def _write_expansion_fields(self):
            if version < 117:
                self._write_bytes(b"\1" + self._note())
            super()._write_expansion_fields()

        def _write_characteristics(self):
            if version >= 117:
                self._update_map("characteristics")
                self._write_bytes(self._tag(self._tag(self._note(), "ch"), "characteristics"))

    if version >= 118:
        options["version"] = version
    file = io.BytesIO()
    stamp = datetime(2020, 1, 1)
    options |= {"write_index": False, "byteorder": order, "time_stamp": stamp, "data_label": "Invented"}
    Writer(file, frame, **options).write_file()

    # Format 115 differs from 114 in its number alone.
    return bytes([115]) + file.getvalue()[1:] if version == 115 else file.getvalue()


def save(name, content):
    (Path(__file__).parent / name).write_bytes(content)


def every_type(version, order):
    """Each type's least and largest values, an everyday one, and then . and .a and .z."""
    frame = pd.DataFrame(
        {
            "b": np.array([-127, 100, 7, 91, 92, 93], "i1"),
            "i": np.array([-32767, 32740, 258, 9001, 9002, 9003], "i2"),
            "l": np.array([-2147483647, 2147483620, 65538, 90001, 90002, 90003], "i4"),
            "f": np.array([-1.7e38, 1.7e38, 0.1, 91.25, 92.25, 93.25], "f4"),
            "d": np.array([-8.9e307, 8.9e307, 0.1 + 0.2, 91.125, 92.125, 93.125], "f8"),
            "s": ["Côte d'Ivoire", "", "日本" if version >= 118 else "Åland", "a", "b", "c"],
            "code": np.array([-3, 300, 300, -3, 7, 7], "i2"),
            "note": ["first", "", "é" * 100, "first", "last", "last"],
        }
    )
    content = written(
        frame,
        version,
        order,
        variable_labels={"f": "Préço"},
        value_labels={"code": {-3: "Curaçao", 7: "Borduria", 300: "Carpania"}},
        **({"convert_strl": ["note"]} if version >= 117 else {}),
    )
    codes = StataMissingValue.MISSING_VALUES
    code_of = {mark: [code for code in codes if codes[code] == mark] for mark in (".", ".a", ".z")}
    for row, mark in zip((3, 4, 5), code_of):
        stand_ins = struct.pack(order + "bhifd", *(frame[name][row] for name in "bilfd"))
        assert content.count(stand_ins) == 1
        content = content.replace(stand_ins, struct.pack(order + "bhifd", *code_of[mark]))
    back = pd.read_stata(io.BytesIO(content), convert_missing=True)
    assert all([str(cell) for cell in back[name][3:]] == list(code_of) for name in "bilfd")
    return content


def dates():
    """Every unit, across the start of 1960 where its counts change sign."""
    starts = {
        "td": pd.date_range("1959-12-30", periods=4, freq="D"),
        "tc": pd.date_range("1959-12-31 22:00:00.250", periods=4, freq="h"),
        "tw": pd.to_datetime(["1959-12-17", "1959-12-24", "1960-01-01", "1960-01-08"]),
        "tm": pd.date_range("1959-11-01", periods=4, freq="MS"),
        "tq": pd.date_range("1959-07-01", periods=4, freq="QS"),
        "th": pd.date_range("1959-01-01", periods=4, freq="6MS"),
        "ty": pd.date_range("1958-01-01", periods=4, freq="YS"),
    }
    formats = {"shown": "%tdCCYY-NN-DD", "left": "%-tmMon_CCYY", "old": "%dD_m_Y", "oldleft": "%-d"}
    units = {unit: unit for unit in starts} | {"shown": "td", "left": "tm", "old": "td", "oldleft": "td"}
    frame = pd.DataFrame({name: starts[unit] for name, unit in units.items()})

    # The leap seconds before each time are those of the IERS's list: TAI - UTC, less the first 10.
    def counted(time, leaps):
        return (datetime.fromisoformat(time) - datetime(1960, 1, 1)) / timedelta(milliseconds=1) + 1000 * leaps

    frame["leap"] = [
        counted("1972-06-30 23:59:59", 0),
        counted("1972-07-01 00:00:00", 1),
        counted("2016-12-31 23:59:59", 26) + 1000,
        counted("2017-01-01 00:00:00", 27),
    ]
    frame["wrong"] = frame["leap"]
    frame["x"] = [1.5, 2.5, 4.0, 3.0]
    return written(frame, convert_dates=units, formats=formats | {"leap": "%tC", "wrong": "%td"})


def weeks():
    """Two years of Stata's weeks, the second a leap year."""
    days = [datetime(year, 1, 1) + timedelta(weeks=week) for year in (2019, 2020) for week in range(52)]
    return written(pd.DataFrame({"t": days, "x": np.arange(1, 105, dtype="i2")}), 114, convert_dates={"t": "tw"})


def counts(name, first, display):
    """Times that stay numbers."""
    return written(pd.DataFrame({name: first + np.arange(4.0), "x": [1.5, 2.5, 4.0, 3.0]}), 114, formats={name: display})


def panel():
    frame = pd.DataFrame(
        {
            "id": np.repeat([111, 132, 134], 4).astype("i2"),
            "t": list(pd.date_range("2001-01-01", periods=4, freq="QS")) * 3,
            "rgdp": np.array([1.1, 1.2, 1.4, 1.3, 2.1, 2.2, 2.4, 2.3, 3.1, 3.2, 3.4, 3.3], "f4"),
            "aid": [5, -1, 7.5, 8, 15, 16, 17.5, 18, 25, 26, 27.5, 28],
            "crisis": np.array([0, 1, 1, 0] * 3, "i1"),
            "few": np.repeat([1, 2, 3], 4).astype("i1"),
            "twins": np.repeat([1, 2, 3], 4).astype("i1"),
            "encoded": pd.Categorical(["1990", "1991", "1992", "1993"] * 3),
            "time": np.array([1, 2, 3, 4] * 3, "i1"),
        }
    )
    return written(
        frame,
        117,
        convert_dates={"t": "tq"},
        variable_labels={"rgdp": "Real GDP", "aid": "crisis"},
        value_labels={
            "id": {111: "Aland", 132: "Borduria", 134: "Carpania"},
            "aid": {-1: "not reported"},
            "crisis": {0: "no", 1: "yes"},
            "few": {2: "Borduria"},
            "twins": {1: "Congo", 2: "Congo", 3: "Chad"},
        },
    )


def fiscal():
    """year and quarter run one quarter ahead of the date."""
    frame = pd.DataFrame({"year": [2001, 2001, 2001, 2002], "quarter": [2, 3, 4, 1], "x": [1.5, 2.5, 2.0, 3.5]})
    frame["t"] = pd.date_range("2001-01-01", periods=4, freq="QS")
    return written(frame, 117, convert_dates={"t": "tq"})


def stacked(time):
    frame = pd.DataFrame({"ifs": [111] * 3 + [132] * 3, time: [100, 101, 102] * 2, "x": [1.5, 2.5, 2.0, 7.5, 6.0, 8.5]})
    return written(frame, 117, value_labels={"ifs": {111: "Aland", 132: "Borduria"}})


def labelled():
    """price was text with one stray word, wave is a labelled time, and bp has labels that only look like values."""
    frame = pd.DataFrame({"time": [1, 2, 3, 4], "price": pd.Categorical(["50.35", "(D)", "51.17", "49.5"])})
    frame["bp"] = [0, 25, 50, 25]
    labels = {"time": {n: f"Wave {n}" for n in range(1, 5)}, "bp": {0: "None", 25: "0.25%", 50: "0.50%"}}
    return written(frame, 117, value_labels=labels)


def wide_labelled():
    frame = pd.DataFrame({"id": [1, 2, 3]} | {f"yr{year}": [1, 5, year - 1983] for year in range(1990, 1994)})
    frame.loc[2, "yr1993"] = -9
    return written(frame, 117, value_labels={"id": {1: "Chad"}, "yr1993": {-9: "refused"}})


def wide():
    years = {f"yr{year}": [year - 1989.5, year - 1979.5] for year in range(1990, 1994)}
    return written(pd.DataFrame({"country": ["Aland", "Borduria"]} | years), 114)


for version in (114, 115, 117, 118, 119):
    for order, name in (("<", "lsf"), (">", "msf")):
        save(f"types-{version}-{name}.dta", every_type(version, order))
save("dates.dta", dates())
save("weeks.dta", weeks())
save("business.dta", counts("t", 250, "%tbnyse"))
save("unformatted.dta", counts("date", 21915, "%9.0g"))
save("panel.dta", panel())
save("fiscal.dta", fiscal())
save("stacked-qdate.dta", stacked("qdate"))
save("stacked-unknown.dta", stacked("n"))
save("labelled.dta", labelled())
save("wide-labelled.dta", wide_labelled())
save("wide.dta", wide())
