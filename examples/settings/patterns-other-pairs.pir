# patterns.pir against pairs that each see both queries for one symbol.
# expect: fail, decodable, distance 1, rate 1/2
random h1 h2 k1 k2
collude {1,3} {2,4}
others renamed

want a
DB1: h1*a1 + h2*b1
DB2: k1*a2 + k2*b2
DB3: (h1+1)*a1 + h2*b1
DB4: (k1+1)*a2 + k2*b2
