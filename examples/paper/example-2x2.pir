# Sun and Jafar's Example 1.
# expect: pass, decodable, distance 0, rate 2/3
# expect with --randomize none: fail, decodable, distance 1, rate 2/3
# expect with --collude 2: fail, decodable, distance 1, rate 2/3
databases 2
messages 2
length 4
field 2
randomize permute
order sorted
claim capacity

want 1
DB1: a1, b1, a3+b2
DB2: a2, b2, a4+b1

want 2
DB1: a1, b1, a2+b3
DB2: a2, b2, a1+b4
