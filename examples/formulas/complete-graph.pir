# Raviv, Tamo and Yaakobi (arXiv:1812.01566): each pair of databases holds one message. The keys are nonzero field
# elements, and it takes a cycle of databases to learn anything.
# expect: pass, decodable, distance 0, rate 1/4
# expect with --collude 3: fail, decodable, distance 1, rate 1/4
param N = 4, p = 3
require N >= 3 and p >= 3
let edge[i, j] = min(i, j) + binom(max(i, j) - 1, 2)
databases N
messages binom(N, 2)
field p
collude 2
claim rate 1/N
key alpha[1..binom(N, 2)], gamma[1..N] in 1..p-1
key h in 2..p-1

store at n
  S[j] = W[edge[n, j]]   for j in 1..N if j != n

query at n for want w
  Q[j] = (gamma[n] * alpha[edge[n, j]] * (if j > n then h^[edge[n, j] = w] else -1)) mod p   for j in 1..N if j != n

answer at n
  sum(j in 1..N if j != n) Q[j] * S[j]
