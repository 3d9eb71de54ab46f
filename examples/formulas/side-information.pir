# Kadhe, Garcia, Heidarzadeh, El Rouayheb and Sprintson (arXiv:1709.00112): a lone database sends K - M parities, and so
# learns neither the want nor the M messages that the user has.
# expect: pass, decodable, distance 0, rate 1/3
param K = 5, M = 2
require M < K
databases 1
messages K
knowing M
hide side-information
field at least K
claim rate 1/(K - M)

answer at n
  sum(k in 1..K) k^(i - 1) * W[k]   for i in 1..K-M
