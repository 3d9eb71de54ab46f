# DB2 gets the same two queries for either want, but at other odds.
# expect: fail, decodable, distance 1/3, rate 2/3
databases 2
messages 2
length 2
field 2
randomize none
order sorted

want 1 with 2/3
DB1: a1, b2
DB2: a2+b2

want 1 with 1/3
DB1: a2, b1
DB2: a1+b1

want 2 with 2/3
DB1: a1, b2
DB2: a1+b1

want 2 with 1/3
DB1: a2, b1
DB2: a2+b2
