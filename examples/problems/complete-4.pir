# Each two of four databases share a message. The upper bound is that of arXiv:2509.26512.
# expect: between 7/20 and 6/17
graph 1-2 1-3 1-4 2-3 2-4 3-4
