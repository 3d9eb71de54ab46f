# Sun and Jafar (arXiv:1602.09134), for two databases and two messages, with the permutations drawn as keys.
# expect: pass, decodable, distance 0, rate 2/3
databases 2
messages 2
length 4
claim capacity
permutation P[1..2] of 1..4

query at n for want w
  Alone[k] = P[k, n]                                   for k in 1..2
  InSum[k] = P[k, if k = w then 2 + n else 3 - n]      for k in 1..2

answer at n
  W[k, Alone[k]]   for k in 1..2
  sum(k in 1..2) W[k, InSum[k]]
