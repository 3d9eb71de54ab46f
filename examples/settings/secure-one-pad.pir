# secure.pir with one pad for both messages: the first database can work out their sum.
# expect: fail, decodable, distance 0, rate 1/3, fails security
noise z1
secure 1

store
DB1: a + z1, b + z1
DB2: z1

want a
DB1: a + z1, b + z1
DB2: z1

want b
DB1: a + z1, b + z1
DB2: z1
