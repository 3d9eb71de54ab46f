# storage.pir with a third database that keeps only the sum of its two messages.
# expect: fail, decodable, distance 0, rate 1/3, fails storage
random h1 h2 h3

store
DB1: a, b
DB2: b, c
DB3: c + a

want a
DB1: (h1+1)*a + h2*b
DB2: h2*b + h3*c
DB3: h3*c + h1*a

want b
DB1: h1*a + h2*b
DB2: (h2+1)*b + h3*c
DB3: h3*c + h1*a

want c
DB1: h1*a + h2*b
DB2: h2*b + h3*c
DB3: (h3+1)*c + h1*a
