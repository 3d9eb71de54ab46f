# side-information.pir with a second sum that is no help to a user who knows c.
# expect: fail, not decodable, distance 0, rate 1/2
field 3
hide side-information
claim capacity

want a knowing b
DB1: a+b+c, c

want a knowing c
DB1: a+b+c, c

want b knowing a
DB1: a+b+c, c

want b knowing c
DB1: a+b+c, c

want c knowing a
DB1: a+b+c, c

want c knowing b
DB1: a+b+c, c
