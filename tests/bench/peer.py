"""Times oracle.py on a scenario, without start-up or file reading. Usage: peer.py RUNS < SCENARIO.json"""
import json
import resource
import sys
import time

sys.dont_write_bytecode = True
import oracle

scenario = json.load(sys.stdin)
seconds = []
for _ in range(int(sys.argv[1])):
    start = time.perf_counter()
    answer = oracle.solve(scenario, "h1", 1e-4)
    seconds.append(time.perf_counter() - start)
megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
print(json.dumps({**answer, "seconds": seconds, "megabytes": megabytes}))
