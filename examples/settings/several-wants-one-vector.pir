# several-wants.pir with one random vector for both messages: DB2 can subtract its two rows.
# expect: fail, decodable, distance 1, rate 1/2
field 2
random h1 h2 h3
claim rate 1/2
others renamed

want a b
DB1: h1*a + h2*b + h3*c,      h1*a + h2*b + h3*c
DB2: (h1+1)*a + h2*b + h3*c,  h1*a + (h2+1)*b + h3*c
