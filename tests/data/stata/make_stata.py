"""Writes the .dta files beside this script, with invented values. They were made with pandas 3.0.6.

pandas lays out every file and turns dates into Stata's counts. What it cannot write (.a to .z, other display formats,
characteristics, the number 115) is put in as Stata's "help dta" describes it. Formats before 114, which pandas only
reads, are packed here, and pandas must read the same values back.

"""

import io
import struct
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np
import pandas as pd
from pandas.io.stata import StataMissingValue, StataWriter, StataWriter117, StataWriterUTF8

NOTE = [("_dta", "note1", "Invented </characteristics>")]


def padded(text, size):
    return text.encode("cp1252").ljust(size, b"\0")


def characteristics(entries, version, order):
    """Each with its length."""
    name = 9 if version < 110 else 33 if version < 118 else 129
    bodies = [padded(owner, name) + padded(key, name) + value.encode() + b"\0" for owner, key, value in entries]
    return [struct.pack(order + ("H" if version < 110 else "I"), len(body)) + body for body in bodies]


def written(frame, version=118, order="<", formats=None, entries=NOTE, **options):
    fields = characteristics(entries, version, order)


    class Writer({114: StataWriter, 115: StataWriter, 117: StataWriter117}.get(version, StataWriterUTF8)):
        def _write_formats(self):
            # pandas needs its own formats again, to count the dates.
            own = self.fmtlist
            self.fmtlist = [(formats or {}).get(name, usual) for name, usual in zip(self.varlist, own)]
            super()._write_formats()
            self.fmtlist = own


        def _write_expansion_fields(self):
            if version < 117:
                self._write_bytes(b"".join(b"\1" + field for field in fields))
            super()._write_expansion_fields()

        def _write_characteristics(self):
            if version >= 117:
                self._update_map("characteristics")
                self._write_bytes(self._tag(b"".join(self._tag(field, "ch") for field in fields), "characteristics"))

    if version >= 118:
        options["version"] = version
    file = io.BytesIO()
    stamp = datetime(2020, 1, 1)
    options |= {"write_index": False, "byteorder": order, "time_stamp": stamp, "data_label": "Invented"}
    Writer(file, frame, **options).write_file()

    # Format 115 differs from 114 in its number alone.
    return bytes([115]) + file.getvalue()[1:] if version == 115 else file.getvalue()


def packed(columns, version, order, formats={}, labels={}, value_labels={}, entries=NOTE):
    """Formats 104 to 113. A column is a code of the struct module, and its values."""
    name, label, count = 9 if version < 110 else 33, 32 if version < 108 else 81, len(columns)
    codes = [code for code, _ in columns.values()]
    rows = list(zip(*(values for _, values in columns.values())))
    numeric = dict(zip("bhifd", b"bilfd" if version < 111 else range(251, 256)))
    file = struct.pack(order + "4BHI", version, 1 if order == ">" else 2, 1, 0, count, len(rows))
    file += padded("Invented", label) + (padded("01 Jan 2020 00:00", 18) if version > 104 else b"")
    file += bytes(numeric.get(code) or int(code[:-1]) + (127 if version < 111 else 0) for code in codes)
    file += b"".join(padded(column, name) for column in columns) + bytes(2 * count + 2)
    file += b"".join(padded(formats.get(column, "%9.0g"), 7 if version == 104 else 12) for column in columns)
    file += b"".join(padded(column if column in value_labels else "", name) for column in columns)
    file += b"".join(padded(labels.get(column, ""), label) for column in columns)
    if version > 104:
        file += b"".join(b"\1" + field for field in characteristics(entries, version, order))
        file += bytes(3 if version < 110 else 5)
    file += b"".join(struct.pack(order + "".join(codes), *row) for row in rows)
    for column, words in value_labels.items():
        if version < 108:
            file += struct.pack(f"{order}H10s{len(words)}h", len(words), column.encode(), *words)
            file += b"".join(padded(word, 8) for word in words.values())
        else:
            texts = [padded(word, len(word) + 1) for word in words.values()]
            starts = np.cumsum([0, *map(len, texts)])
            table = struct.pack(f"{order}{2 + 2 * len(words)}i", len(words), starts[-1], *starts[:-1], *words)
            table += b"".join(texts)
            file += struct.pack(order + "I", len(table)) + padded(column, name + 3) + table
    return file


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


def old_types(version, order):
    """Each type's least and largest values, an everyday one, and the missing value, which was then its very top."""
    spare = 26 if version >= 113 else 0
    tops = {"b": 126 - spare, "h": 32766 - spare, "i": 2147483646 - spare}
    columns = {
        "b": ("b", [-127, tops["b"], 7, tops["b"] + 1]),
        "i": ("h", [-32767, tops["h"], 258, tops["h"] + 1]),
        "l": ("i", [-2147483647, tops["i"], 65538, tops["i"] + 1]),
        "f": ("f", [-1.7e38, 1.7e38, 0.1, 2.0**127]),
        "d": ("d", [-1e99, 1e99, 0.1 + 0.2, 2.0 ** (333 if version < 108 else 1023)]),
        "s": ("13s", [text.encode("cp1252") for text in ("Côte d'Ivoire", "", "Åland", "a")]),
        "code": ("h", [-3, 300, 300, 7]),
        "day": ("h", [-1, 0, 1, 2]),
        "quarter": ("f", [-1, 0, 1, 2]),
        "annual": ("h", [1959, 1960, 1961, 1962]),
    }
    formats = {"day": "%d" if version == 104 else "%dD_m_Y", "quarter": "%tq", "annual": "%ty"}
    words = {"b": {}, "code": {-3: "Curaçao", 7: "Borduria", 300: "Carpania"}}
    content = packed(columns, version, order, formats, {"f": "Préço"}, words)
    back = pd.read_stata(io.BytesIO(content))
    assert all(np.allclose(back[name][:3].astype(float), columns[name][1][:3], 1e-7) for name in "bilfd")
    assert back[list("bilfd")].iloc[3].isna().all() and list(back["s"]) == ["Côte d'Ivoire", "", "Åland", "a"]
    assert list(back["code"]) == ["Curaçao", "Carpania", "Carpania", "Borduria"]
    assert [str(back[name][0].date()) for name in formats] == ["1959-12-31", "1959-10-01", "1959-01-01"]
    return content


def xtset(version, order, **settings):
    """Only the settings tell the firm and the wave from the values, and from what is called group and date."""
    columns = {
        "group": [1, 2, 1, 2, 1, 2, 1, 2],
        "date": [8, 7, 6, 5, 4, 3, 2, 1],
        "firm": [7, 7, 7, 7, 9, 9, 9, 9],
        "wave": [1, 2, 3, 4, 1, 2, 3, 4],
        "x": [15, 25, 40, 30, 75, 60, 85, 80],
    }
    entries = NOTE + [("_dta", key, value) for key, value in settings.items()] + [("x", "_TStvar", "date")]
    if version >= 114:
        return written(pd.DataFrame(columns), version, order, entries=entries, value_labels={"wave": {1: "early", 2: "mid", 3: "late"}})
    content = packed({name: ("h", values) for name, values in columns.items()}, version, order, entries=entries)
    assert pd.read_stata(io.BytesIO(content)).to_dict("list") == columns
    return content


def counted_panel(quarters):
    """As after 'egen id = group(name)', 'by id: gen t = _n' and 'xtset id t'. Without quarters, the years repeat."""
    frame = pd.DataFrame({"id": np.repeat([1, 2], 4), "t": [1, 2, 3, 4] * 2, "year": [2001, 2001, 2002, 2002] * 2})
    frame["x"] = [1.5, 2.5, 4.0, 3.0, 7.5, 6.0, 8.5, 8.0]
    if quarters:
        frame["name"], frame["quarter"] = np.repeat(["Aland", "Borduria"], 4), [3, 4, 1, 2] * 2
    return written(frame, 114, entries=[("_dta", "_TSpanel", "id"), ("_dta", "_TStvar", "t")])


def panel_of_years():
    frame = pd.DataFrame({"name": np.repeat(["Aland", "Borduria"], 3), "year": [2001, 2002, 2003] * 2, "x": range(6)})
    return written(frame, 114, entries=[("_dta", "_TSpanel", "year")])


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
for version in (104, 105, 108, 110, 111, 113):
    for order, name in (("<", "lsf"), (">", "msf")):
        save(f"types-{version}-{name}.dta", old_types(version, order))
save("xtset-105.dta", xtset(105, ">", iis="firm", tis="wave"))
save("xtset-113.dta", xtset(113, "<", _TSpanel="firm", _TStvar="wave"))
save("xtset-117.dta", xtset(117, ">", iis="group", tis="date", _TSpanel="firm", _TStvar="wave"))
save("xtset-118.dta", xtset(118, "<", _TSpanel="dropped", _TStvar="", iis="firm", tis="wave"))
save("xtset-dropped.dta", xtset(114, "<", _TSpanel="id", _TStvar="Wave"))
save("xtset-counter.dta", counted_panel(False))
save("xtset-counter-dated.dta", counted_panel(True))
save("xtset-year.dta", panel_of_years())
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
