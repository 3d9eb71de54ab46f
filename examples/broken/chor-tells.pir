# The rows are private, but each database is also sent whether the want is odd.
# expect: fail, decodable, distance 1, rate 1/2
param K = 8
databases 2
messages K
length 1
claim rate 1/2
random R[1..K]

query at n for want w
  Q[k] = R[k] + [n = 2 and k = w]   for k in 1..K
  Parity = w mod 2

answer at n
  sum(k in 1..K) Q[k] * W[k]
