"""Runs many exported scripts in one process, since importing CVXPY takes longer than most of them.

Reads a JSON list of scripts, and writes a line of JSON for each: what it printed, how it ended, and its answer.
"""
import contextlib
import io
import json
import sys
import time
import traceback

import numpy as np

for script in json.load(sys.stdin):
    stdout, stderr, names, ending = io.StringIO(), io.StringIO(), {}, None
    start = time.perf_counter()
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
        "seconds": time.perf_counter() - start,
    }
    print(json.dumps(outcome), flush=True)
