# The answers lie on a line whose slope is the wanted message, so any two of the three will do.
# expect: pass, decodable, distance 0, rate 1/2
field 3
random h1 h2
absent 1
others renamed

want a
DB1: h1*a + h2*b
DB2: (h1+1)*a + h2*b
DB3: (h1+2)*a + h2*b
