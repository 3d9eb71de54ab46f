# Freij-Hollanti, Gnilke, Hollanti, Horlemann-Trautmann, Karpuk and Kubjas (arXiv:1712.02850): queries from the
# first-order Reed-Muller code resist three colluding databases over GF(2).
# expect: pass, decodable, distance 0, rate 1/2
# expect with --collude 4: fail, decodable, distance 1, rate 1/2
param m = 3, K = 2
require m >= 2
let L = 2^m - m - 1
let bit[n, i] = ((n - 1) div 2^(i - 1)) mod 2
let asks[n] = [sum(i in 1..m) bit[n, i] >= 2]
let symbol[n] = asks[n] * sum(j in 1..n) asks[j]
databases 2^m
messages K
length L
field 2
collude 3
claim rate L/2^m
random R[1..K, 1..L, 0..m]

query at n for want w
  Q[k, l] = R[k, l, 0] + sum(i in 1..m) bit[n, i] * R[k, l, i] + [k = w and l = symbol[n]]   for k in 1..K, l in 1..L

answer at n
  sum(k in 1..K, l in 1..L) Q[k, l] * W[k, l]
