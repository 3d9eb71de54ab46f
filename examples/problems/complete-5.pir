# expect: between 84/305 and 12/43
graph 1-2 1-3 1-4 1-5 2-3 2-4 2-5 3-4 3-5 4-5
