"""Times one_program.py or oracle.py, without start-up or file reading. Usage: peer.py MODULE MODEL RUNS < SCENARIO.json"""
import importlib
import json
import resource
import sys
import time
import warnings

sys.dont_write_bytecode = True
warnings.simplefilter("ignore")
name, model, runs = sys.argv[1:]
peer = importlib.import_module(name)


def bounds(scenario: dict) -> dict:
    if name == "oracle":
        return peer.solve(scenario, model, 1e-4)
    loss = peer.solve(scenario, model)["loss"]
    return {"lower": loss, "upper": loss}


scenario = json.load(sys.stdin)
seconds = []
try:
    for _ in range(int(runs)):
        start = time.perf_counter()
        answer = bounds(scenario)
        seconds.append(time.perf_counter() - start)
except (Exception, SystemExit) as error:
    answer = {"failure": str(error)}
megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
print(json.dumps({**answer, "seconds": seconds, "megabytes": megabytes}))
