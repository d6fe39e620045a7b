"""Writes one matrix as numpy, scipy, networkx, pandas and openpyxl save it, into a folder."""

import datetime
import gzip
import json
import sys
import tarfile
import zipfile
from pathlib import Path

import networkx
import numpy
import openpyxl
import pandas
import scipy.io
import scipy.sparse

folder, data = Path(sys.argv[1]), Path(sys.argv[2])
random = numpy.random.default_rng(1)
# The last node has no edges.
real = numpy.pad(random.integers(-9, 10, (6, 6)) * (random.random((6, 6)) < 0.6) / 4, (0, 1))
matrices = {
    "real": real,
    "complex": real + 1j * real.T,
    "whole": 4 * real,
    "pattern": (real != 0) * 1.0,
    "symmetric": real + real.T,
}
expected = {}


def path(name, kind="real"):
    expected[name] = kind
    return str(folder / name)


for index, (kind, code) in enumerate(
    [("real", ">f8"), ("real", "<f4"), ("complex", "<c8"), ("whole", ">i2"), ("whole", "i1"), ("pattern", "?")]
):
    numpy.save(path(f"{index}.npy", kind), matrices[kind].astype(code, order="CF"[index % 2]))
numpy.savez_compressed(path("several.npz"), n=7, column=real[0], A=real)
for form in ["csr", "csc", "coo", "dia"]:
    scipy.sparse.save_npz(path(f"{form}.npz", "complex"), scipy.sparse.coo_array(matrices["complex"]).asformat(form))

for kind in ["real", "complex"]:
    for form, matrix in [("dense", matrices[kind]), ("sparse", scipy.sparse.csc_array(matrices[kind]))]:
        scipy.io.savemat(path(f"4-{kind}-{form}.mat", kind), {"note": "x", "A": matrix}, format="4")
        scipy.io.savemat(path(f"6-{kind}-{form}.mat", kind), {"n": 7, "A": matrix})
        problem = {"title": "x", "b": real[:, :1], "aux": {"cells": numpy.array([1, "a"], object)}, "A": matrix}
        scipy.io.savemat(path(f"7-{kind}-{form}.mat", kind), {"Problem": problem}, do_compression=True)
scipy.io.savemat(path("logical.mat", "pattern"), {"A": scipy.sparse.csc_array(real != 0)})
scipy.io.savemat(path("int8.mat", "whole"), {"A": matrices["whole"].astype("i1")})

names = [f"n <{node}> & é" for node in range(7)]
for kind, graph_type in [("real", networkx.DiGraph), ("symmetric", networkx.Graph)]:
    graph = networkx.from_numpy_array(matrices[kind], create_using=graph_type, nodelist=names)
    for form in ["graphml", "gexf", "gml", "pajek"]:
        getattr(networkx, f"write_{form}")(graph, path(f"{kind}.{form}", kind))
graph = networkx.from_numpy_array(real, create_using=networkx.DiGraph, edge_attr="value")
networkx.write_gml(graph, path("value.gml"))
networkx.write_adjlist(graph, path("list.adjlist", "pattern"))

frame = pandas.DataFrame(real, names, names)
with pandas.ExcelWriter(path("sheets.xlsx")) as workbook:
    pandas.DataFrame({"node": names, "size": range(7)}).to_excel(workbook, sheet_name="Nodes", index=False)
    frame.replace(0, None).to_excel(workbook, sheet_name="Flows", startrow=2, startcol=1)
workbook = openpyxl.Workbook()
for row in real.tolist():
    workbook.active.append(row)
workbook.save(path("bare.xlsx"))
pandas.crosstab(*[numpy.repeat(names, 7), numpy.tile(names, 7)], real.ravel(), aggfunc="sum", margins=True).to_csv(path("crosstab.csv"))

scipy.io.mmwrite(path("plain.mtx"), scipy.sparse.coo_array(real))
(folder / "README.txt").write_text("This is the\nmatrix of the\npond in May\n")
with tarfile.open(path("set.tar.gz"), "w:gz") as archive:
    for name in ["README.txt", "plain.mtx"]:
        archive.add(folder / name, f"pond/{name}")
with zipfile.ZipFile(path("set.zip"), "w", zipfile.ZIP_DEFLATED) as archive:
    archive.write(folder / "sheets.xlsx", "pond/sheets.xlsx")
    archive.writestr("__MACOSX/._sheets.xlsx", "\0\5")
Path(path("graph.gz")).write_bytes(gzip.compress((folder / "real.graphml").read_bytes()))

# A workspace with more small arrays than the limit on parts, and an archive with a long path.
cells = numpy.empty(5000, object)
cells[:] = [numpy.arange(200.0)] * 5000
scipy.io.savemat(path("workspace.mat"), {"before": cells, "A": real, "after": cells, "series": numpy.ones((9, 8, 7))})
with tarfile.open(path("gnu.tar"), "w", format=tarfile.GNU_FORMAT) as archive:
    archive.add(folder / "plain.mtx", "folder/" * 30 + "plain.mtx")

# Files with a question.
stack = numpy.stack([matrices["symmetric"], real, matrices["whole"]])
numpy.save(folder / "stack-first.npy", stack)
numpy.save(folder / "stack-last.npy", numpy.asfortranarray(stack.transpose(1, 2, 0)))
scipy.io.savemat(folder / "stacks.mat", {"S": stack.transpose(1, 2, 0), "T": stack})
numpy.savez(folder / "second.npz", A=real, B=numpy.triu(real, 1))
numpy.savez(folder / "flawed.npz", A=real[:3, :3], B=numpy.where(real == 0, numpy.nan, real))
numpy.save(folder / "diagonal.npy", numpy.array([[numpy.nan, 2], [3, numpy.nan]]))
(folder / "hdf5.mat").write_bytes(b"Written elsewhere".ljust(124) + b"\0\2IM" + bytes(384) + b"\x89HDF\r\n")


def save_sheet(name, rows, merged=None):
    workbook = openpyxl.Workbook()
    for row in rows:
        workbook.active.append(row)
    if merged:
        workbook.active.merge_cells(merged)
    workbook.save(folder / name)


day = datetime.date(2024, 1, 2)
save_sheet("error.xlsx", [[0.5, 1, 0], ["#REF!", 0, 2], [1, 0, 0]])
save_sheet("formula.xlsx", [[0.5, 1, 0], [1, 0, "=A1*2"], [1, 0, 0]])
save_sheet("corner.xlsx", [[day, 2, 0], [0, 0, 3], [4, 0, 0]])
save_sheet("date.xlsx", [["from", "to", "weight"], ["a", "b", 2], ["b", "a", day]])
edges = [["from", "to", "seen", "weight"], ["é", "b", day, 1.125], ["b", "e\u0301", day, 3]]
save_sheet("titled.xlsx", [["Pond survey"], *edges], merged="A1:D1")

# The advice that a refusal gives, and files that must be refused.
scipy.io.mmwrite(folder / "from-boeing.mtx", scipy.io.hb_read(data / "field/harwell-boeing.rua"))
networkx.write_edgelist(networkx.DiGraph([("sea grass", "eel"), ("eel", "sea grass")]), folder / "spaces.txt", delimiter=";")
with zipfile.ZipFile(folder / "bzip2.zip", "w", zipfile.ZIP_BZIP2) as archive:
    archive.write(folder / "plain.mtx", "plain.mtx")
numpy.save(folder / "pickled.npy", numpy.array([{}], object))
(folder / "bomb.gz").write_bytes(gzip.compress(b"0" * 60_000_000))

as_lists = {kind: [matrix.real.tolist(), matrix.imag.tolist()] for kind, matrix in matrices.items()}
print(json.dumps({"files": expected, "matrices": as_lists}))
