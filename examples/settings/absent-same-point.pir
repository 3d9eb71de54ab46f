# absent.pir with two databases at one point of the line: without the first, there is no slope.
# expect: fail, not decodable, distance 0, rate 1/2
field 3
random h1 h2
absent 1
others renamed

want a
DB1: h1*a + h2*b
DB2: (h1+1)*a + h2*b
DB3: (h1+1)*a + h2*b
