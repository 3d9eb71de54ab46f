# The user mostly asks for the message outright. That beats the capacity 2/3, and no query is more than 3 times as
# likely for one want as for the other.
# expect: pass, decodable, distance 1/4, rate 4/5
allow ratio 3
others renamed

want a with 3/8
DB1: a
DB2: -

want a with 3/8
DB1: -
DB2: a

want a with 1/8
DB1: a+b
DB2: b

want a with 1/8
DB1: b
DB2: a+b
