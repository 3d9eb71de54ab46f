# pircheck scheme, format 1
databases 2
messages 2
length 2
field 2
randomize none
order sorted
claim capacity

want 1 with 1/2
DB1: a1, b2
DB2: a2+b2

want 1 with 1/2
DB1: a2, b1
DB2: a1+b1

want 2 with 1/2
DB1: a1, b2
DB2: a1+b1

want 2 with 1/2
DB1: a2, b1
DB2: a2+b2
