# One database, and a user who holds one of the other two messages. Two sums then give both that are missing, and the
# query never changes, so it hides what is known too.
# expect: pass, decodable, distance 0, rate 1/2
field 3
hide side-information
claim capacity

want a knowing b
DB1: a+b+c, b+2c

want a knowing c
DB1: a+b+c, b+2c

want b knowing a
DB1: a+b+c, b+2c

want b knowing c
DB1: a+b+c, b+2c

want c knowing a
DB1: a+b+c, b+2c

want c knowing b
DB1: a+b+c, b+2c
