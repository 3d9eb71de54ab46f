# Sun and Jafar (arXiv:1606.08828): one element of shared noise keeps the other messages from the user.
# expect: pass, decodable, distance 0, rate 2/3
param N = 3, K = 4
require N >= 2 and K >= 2
databases N
messages K
length N - 1
symmetric
claim capacity
noise S
random R[1..K, 1..N-1]

query at n for want w
  Q[k, l] = R[k, l] + [k = w and l = n - 1]   for k in 1..K, l in 1..N-1

answer at n
  S + sum(k in 1..K, l in 1..N-1) Q[k, l] * W[k, l]
