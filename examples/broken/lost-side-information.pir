# Nobody is asked for b3, so it cannot be taken off a3+b3.
# expect: fail, not decodable, distance 0, rate 2/3
databases 2
messages 2
length 4
field 2
randomize permute
order sorted

want 1
DB1: a1, b1, a3+b3
DB2: a2, b2, a4+b1

want 2
DB1: a1, b1, a2+b3
DB2: a2, b2, a1+b4
