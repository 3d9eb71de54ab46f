# Shah, Rashmi and Ramchandran (ISIT 2014): the download is one symbol more than the message.
# expect: pass, decodable, distance 0, rate 3/4
param N = 4, K = 3
require N >= 2
databases N
messages K
length N - 1
claim rate 1 - 1/N
random R[1..K, 1..N-1]

query at n for want w
  Q[k, l] = R[k, l] + [k = w and l = n]   for k in 1..K, l in 1..N-1

answer at n
  sum(k in 1..K, l in 1..N-1) Q[k, l] * W[k, l]
