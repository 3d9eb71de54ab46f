# Each message is split into two shares, of which no database holds both. The user downloads all four.
# expect: pass, decodable, distance 0, rate 1/4
noise z1 z2
secure 1

store
DB1: a + z1, b + z2
DB2: z1, z2

want a
DB1: a + z1, b + z2
DB2: z1, z2

want b
DB1: a + z1, b + z2
DB2: z1, z2
