# The star-product scheme with one random codeword for all rounds, so that two rounds subtract to the want.
# expect: fail, decodable, distance 1, rate 3/7
# expect with -N 8: pass, decodable, distance 0, rate 1/2
param N = 7, K = 3, k = 2, T = 3
let c = N - k - T + 1
require c >= 1
let g = gcd(c, k)
let stripes = c / g
let rounds = k / g
let J = max(c, k)
let picks[n, r, s] = [n <= J and ((n - 1 - (r - 1) * g) mod J) div g = s - 1]

databases N
messages K
length stripes * k
field at least N
collude T
claim rate c/N
random D[1..K, 1..stripes, 1..T]

store at n
  Y[m, s] = sum(i in 1..k) n^(i - 1) * W[m, (s - 1) * k + i]   for m in 1..K, s in 1..stripes

query at n for want w
  Q[r, m, s] = sum(t in 1..T) n^(t - 1) * D[m, s, t] + [m = w] * picks[n, r, s]   for r in 1..rounds, m in 1..K, s in 1..stripes

answer at n
  sum(m in 1..K, s in 1..stripes) Q[r, m, s] * Y[m, s]   for r in 1..rounds
