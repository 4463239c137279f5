"""The time of one call of dualmem.run on a small gadget."""

import timeit

import dualmem

for options in ({}, {"trace": 0}):
    def call():
        return dualmem.run("X", "0R0L1R0L", 1, **options).moves
    calls = 2000
    seconds = min(timeit.repeat(call, number=calls, repeat=5)) / calls
    print(f"{seconds * 1e6:8.1f} µs  dualmem.run of {call()} moves, {options}")
