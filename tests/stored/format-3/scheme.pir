# pircheck scheme, format 3
format 3
databases 1
messages 2
length 3 2
field 2
randomize none
order sorted
prior 2/3 1/3
upload 1
cache a3

want 1
DB1: a1, a2, b1, b2

want 2
DB1: a1, a2, b1, b2
