# Jia, Sun and Jafar (arXiv:1808.07457): X databases learn nothing of the messages, and T nothing of the want.
# expect: pass, decodable, distance 0, rate 3/7
param N = 7, K = 3, X = 2, T = 2
let L = N - X - T
require L >= 1

databases N
messages K
length L
field at least N + L
collude T
secure X
claim rate L/N

noise Z[1..K, 1..L, 1..X]
random R[1..K, 1..L, 1..T]
let d[n, l] = N + l - n

store at n
  S[k, l] = W[k, l] + sum(x in 1..X) d[n, l]^x * Z[k, l, x]   for k in 1..K, l in 1..L

query at n for want w
  Q[k, l] = ([k = w] + sum(t in 1..T) d[n, l]^t * R[k, l, t]) / d[n, l]   for k in 1..K, l in 1..L

answer at n
  sum(k in 1..K, l in 1..L) Q[k, l] * S[k, l]
