# Chor, Goldreich, Kushilevitz and Sudan (FOCS 1995): the messages form a square, and a query picks rows and columns.
# expect: pass, decodable, distance 0, rate 1/4
# expect with --param m=8: pass, decodable, distance 0, rate 1/4
param m = 3
databases 4
messages m^2
length 1
claim rate 1/4
random A[1..m], B[1..m]

query at n for want w
  Row[i] = A[i] + [n > 2 and i = (w - 1) div m + 1]          for i in 1..m
  Column[j] = B[j] + [n mod 2 = 0 and j = (w - 1) mod m + 1]   for j in 1..m

answer at n
  sum(i in 1..m, j in 1..m) Row[i] * Column[j] * W[(i - 1) * m + j]
