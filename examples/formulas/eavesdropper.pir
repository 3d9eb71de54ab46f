# Wang and Skoglund (arXiv:1707.02152): T databases may collude, and an eavesdropper sees T answers.
# expect: pass, decodable, distance 0, rate 3/5
param N = 5, K = 3, T = 2
require N > T
databases N
messages K
length N - T
field at least N
collude T
eavesdrop T
symmetric
claim rate 1 - T/N
noise S[1..T]
random R[1..K, 1..N-T, 1..T]

query at n for want w
  Q[k, l] = sum(t in 1..T) n^(t - 1) * R[k, l, t] + [k = w and l = n]   for k in 1..K, l in 1..N-T

answer at n
  sum(k in 1..K, l in 1..N-T) Q[k, l] * W[k, l] + sum(t in 1..T) n^(t - 1) * S[t]
