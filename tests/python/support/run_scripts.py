"""Runs many exported scripts in one process, since importing CVXPY takes longer than most of them.

Reads a JSON list of scripts, and writes a line of JSON for each: what it printed, how it ended, and its answer.
"""
import contextlib
import io
import json
import sys
import traceback
import warnings

import numpy as np
from scipy import optimize, sparse
from scipy.spatial.distance import cdist


def transport(answer, names):
    """The least that it costs to move a Wasserstein script's weights to its worst case."""
    days = [names["DEMAND"].tolist().index(demand) for demand in answer.demand.tolist()]
    cost = cdist(names["Z"], names["Z"][days]) ** names["POWER"]
    sent = sparse.kron(sparse.eye(len(cost)), np.ones((1, len(days))))
    received = sparse.kron(np.ones((1, len(cost))), sparse.eye(len(days)))
    return optimize.linprog(cost.ravel(), sent, names["WEIGHT"] * (1 + 1e-9), received, answer.probability).fun


# CVXPY finds the shape of a sum by adding up memory that it has not set.
warnings.filterwarnings("ignore", ".* encountered in reduce")

for script in json.load(sys.stdin.buffer):
    stdout, stderr, names, ending = io.StringIO(), io.StringIO(), {}, None
    with contextlib.redirect_stdout(stdout), contextlib.redirect_stderr(stderr):
        try:
            exec(script, names)
        except SystemExit as stop:
            ending = str(stop)
        except Exception:
            ending = traceback.format_exc()
    answer = names.get("answer")
    outcome = {
        "stdout": stdout.getvalue(),
        "stderr": stderr.getvalue(),
        "ending": ending,
        "answer": answer and {key: np.asarray(value).tolist() for key, value in answer._asdict().items()},
        "transport": transport(answer, names) if answer and "POWER" in names else None,
    }
    print(json.dumps(outcome), flush=True)
