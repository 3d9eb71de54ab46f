# Jia and Jafar (arXiv:1908.10854): cross-subspace alignment on a code of dimension C, in C rounds.
# expect: pass, decodable, distance 0, rate 1/3
param N = 6, K = 2, C = 2, X = 1, T = 2
let L = N - (C + X + T - 1)
require L >= 1
databases N
messages K
length L * C
field at least N + L
collude T
secure X
claim rate L/N
noise Z[1..K, 1..L, 1..X]
random R[1..C, 1..K, 1..L, 1..T]
let d[n, l] = N + l - n

store at n
  S[k, l] = sum(c in 1..C) W[k, (c - 1) * L + l] / d[n, l]^(C - c + 1) +
            sum(x in 1..X) d[n, l]^(x - 1) * Z[k, l, x]   for k in 1..K, l in 1..L

query at n for want w
  Q[r, k, l] = [k = w] * d[n, l]^(C - r) + sum(t in 1..T) d[n, l]^(C + t - 1) * R[r, k, l, t]   for r in 1..C, k in 1..K, l in 1..L

answer at n
  sum(k in 1..K, l in 1..L) Q[r, k, l] * S[k, l]   for r in 1..C
