# Beimel and Stahl (SCN 2002), Goldberg (S&P 2007): the want's unit vector is secret-shared, which outlasts faults.
# expect: pass, decodable, distance 0, rate 1/5
# expect with -N 7 --field 7: fail, decodable, distance 1, rate 1/6
param N = 6, K = 4, T = 2, U = 1, B = 1
require N - U - 2 * B > T
databases N
messages K
length 1
field at least N + 1
collude T
absent U
byzantine B
claim rate 1/(N - U)
random R[1..K, 1..T]

query at n for want w
  Q[k] = [k = w] + sum(t in 1..T) n^t * R[k, t]   for k in 1..K

answer at n
  sum(k in 1..K) Q[k] * W[k]
