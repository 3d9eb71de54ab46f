# expect: capacity 16/63
graph 1-4 1-5 1-6 2-4 2-5 2-6 3-4 3-5 3-6
