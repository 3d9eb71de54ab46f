# Woodruff and Yekhanin (CCC 2005): the messages are the coefficients of a cubic form in m variables. Two databases give
# its value and its gradient on a random line through the want's point, so the upload grows as the cube root of K.
# expect: pass, decodable, distance 0, rate 1/12
# expect with --param m=7: pass, decodable, distance 0, rate 1/16
param m = 5
let index[a, b, c] = a + binom(b - 1, 2) + binom(c - 1, 3)
databases 2
messages binom(m, 3)
field 5
claim rate 1/(2 * m + 2)
random V[1..m]

query at n for want w
  Q[j] = n * V[j] + sum(c in 3..m, b in 2..c-1, a in 1..b-1 if index[a, b, c] = w) [j = a or j = b or j = c]   for j in 1..m

answer at n
  sum(c in 3..m, b in 2..c-1, a in 1..b-1) Q[a] * Q[b] * Q[c] * W[index[a, b, c]]
  sum(c in 3..m, b in 2..c-1, a in 1..b-1)
    ([j = a] * Q[b] * Q[c] + [j = b] * Q[a] * Q[c] + [j = c] * Q[a] * Q[b]) * W[index[a, b, c]]   for j in 1..m
