# Repeated symbols need not leak: DB1's rows form an 8-cycle for either want.
# expect: pass, decodable, distance 0, rate 2/5
databases 2
messages 2
length 4
field 2
randomize permute
order sorted

want 1
DB1: a1+b1, a2+b1, a2+b2, a3+b2, a3+b3, a4+b3, a4+b4, a1+b4
DB2: a1, b1

want 2
DB1: a1+b3, a3+b3, a3+b1, a2+b1, a2+b4, a4+b4, a4+b2, a1+b2
DB2: a2, b4
