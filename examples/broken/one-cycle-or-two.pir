# Counting symbols and row types finds nothing here. DB1's rows form one 8-cycle for want 1, and two 4-cycles for want 2.
# expect: fail, decodable, distance 1, rate 1/3
databases 2
messages 2
length 4
field 2
randomize permute
order sorted

want 1
DB1: a1+b1, a2+b1, a2+b2, a3+b2, a3+b3, a4+b3, a4+b4, a1+b4
DB2: a1, b1, a3, b3

want 2
DB1: a1+b1, a2+b1, a2+b2, a1+b2, a3+b3, a4+b3, a4+b4, a3+b4
DB2: a1, b1, a3, b3
