# Henry, Huang and Goldberg (NDSS 2013): one ramp sharing asks for P messages at once.
# expect: pass, decodable, distance 0, rate 1/2
# expect with --param P=3,T=1: pass, decodable, distance 0, rate 3/4
param K = 4, P = 2, T = 2
require P <= K
databases P + T
messages K
wants P
field at least P + T + 1
collude T
claim rate P/(P + T)
random R[1..K, 1..T]

query at n for want w
  Q[k] = sum(i in 1..P) [k = w[i]] * n^(i - 1) + sum(t in 1..T) n^(P + t - 1) * R[k, t]   for k in 1..K

answer at n
  sum(k in 1..K) Q[k] * W[k]
