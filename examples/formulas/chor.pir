# Chor, Goldreich, Kushilevitz and Sudan (FOCS 1995): a random set of messages, and that set with the want toggled.
# expect: pass, decodable, distance 0, rate 1/2
# expect with -K 100: pass, decodable, distance 0, rate 1/2
param K = 8
databases 2
messages K
length 1
claim rate 1/2
random R[1..K]

query at n for want w
  Q[k] = R[k] + [n = 2 and k = w]   for k in 1..K

answer at n
  sum(k in 1..K) Q[k] * W[k]
