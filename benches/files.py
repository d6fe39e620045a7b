"""Times pandas on a list of edges: reading it, and then also making its sparse matrix."""

import json
import sys
import time

import pandas
import scipy.sparse

start = time.perf_counter()
edges = pandas.read_csv(sys.argv[1])
read = time.perf_counter()
nodes, names = pandas.factorize(pandas.concat([edges.source, edges.target]))
ends = (nodes[: len(edges)], nodes[len(edges) :])
scipy.sparse.csr_matrix((edges.weight, ends), shape=(len(names), len(names)))
print(json.dumps([1000 * (read - start), 1000 * (time.perf_counter() - start)]))
