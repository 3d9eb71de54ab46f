# Tian, Sun and Chen (arXiv:1808.07536): a query is K digits with a fixed sum, and digit 0 leaves a message out.
# expect: pass, decodable, distance 0, rate 9/13
param N = 3, K = 3
require N >= 2
databases N
messages K
length N - 1
claim capacity
key F[1..K-1] in 0..N-1

query at n for want w
  Q[k] = F[k]       for k in 1..w-1
  Q[k] = F[k - 1]   for k in w+1..K
  Q[w] = (n - 1 - sum(i in 1..K-1) F[i]) mod N

answer at n
  sum(k in 1..K if Q[k] > 0) W[k, Q[k]]   if sum(k in 1..K) Q[k] > 0
