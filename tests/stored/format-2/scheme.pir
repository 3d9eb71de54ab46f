# pircheck scheme, format 2
format 2
databases 2
messages 2
length 1
field 2
randomize none
order sorted
noise z1 z2
secure 1
store
DB1: a+z1, b+z2
DB2: z1, z2

want 1
DB1: a+z1, b+z2
DB2: z1, z2

want 2
DB1: a+z1, b+z2
DB2: z1, z2
