# leaky.pir under a bound that it does not keep.
# expect: fail, decodable, distance 1/4, rate 4/5
allow distance 1/5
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
