# From the Introduction: DB1 gets a uniform vector, and DB2 the same with the wanted entry changed.
# expect: pass, decodable, distance 0, rate 1/2
# expect with --collude 2: fail, decodable, distance 1, rate 1/2
# expect with --field 5: pass, decodable, distance 0, rate 1/2
databases 2
messages 3
length 1
random h1 h2 h3
claim rate 1/2

want 1
DB1: h1*a + h2*b + h3*c
DB2: (h1+1)*a + h2*b + h3*c

want 2
DB1: h1*a + h2*b + h3*c
DB2: h1*a + (h2+1)*b + h3*c

want 3
DB1: h1*a + h2*b + h3*c
DB2: h1*a + h2*b + (h3+1)*c
