# The capacity is 1/3 (arXiv:1709.00112), which the converse does not reach.
# expect: between 1/3 and 2/5
databases 1
messages 5
knowing 1
