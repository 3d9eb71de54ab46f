# Each message is on the centre and on a leaf of its own. The converse needs a coupling at the centre.
# expect: capacity 5/12
graph 1-2 1-3 1-4 1-5
