# Three databases hold x1, x2 and x1+x2 of each stripe. The random sum of the third cancels that of the other two.
# expect: pass, decodable, distance 0, rate 1/3
random h1 h2 h3 h4
claim rate 1/3
others renamed

code
DB1: x1
DB2: x2
DB3: x1 + x2

want a
DB1: (h1+1)*a + h2*b,  h3*a + h4*b
DB2: h1*a + h2*b,      (h3+1)*a + h4*b
DB3: h1*a + h2*b,      h3*a + h4*b
