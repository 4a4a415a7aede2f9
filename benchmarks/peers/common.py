"""What every Python peer uses. The harness reads lines of the form "@name value value ..."."""
import statistics
import time

import numpy


def emit(name, values):
    print("@" + name, *(repr(float(value)) for value in numpy.ravel(values)))


def timed(name, work):
    """Emits the median seconds of work(), repeated while that is cheap, and returns its last result."""
    seconds = []
    while len(seconds) < 5 and sum(seconds) < 3:
        start = time.perf_counter()
        result = work()
        seconds.append(time.perf_counter() - start)
    emit(name, statistics.median(seconds))
    return result
