"""Times oracle.py on a scenario, without start-up or file reading. Usage: peer.py SCENARIO.json RUNS"""
import json
import resource
import sys
import time

sys.dont_write_bytecode = True
import oracle

with open(sys.argv[1]) as file:
    scenario = json.load(file)
seconds = []
for _ in range(int(sys.argv[2])):
    start = time.perf_counter()
    answer = oracle.solve(scenario, "h1", 1e-4)
    seconds.append(time.perf_counter() - start)
megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
print(json.dumps({**answer, "seconds": seconds, "megabytes": megabytes}))
