# Two of three messages at once: the random-vector scheme, run once for each. The other pairs are made by renaming.
# expect: pass, decodable, distance 0, rate 1/2
field 2
random h1 h2 h3 k1 k2 k3
claim rate 1/2
others renamed

want a b
DB1: h1*a + h2*b + h3*c,      k1*a + k2*b + k3*c
DB2: (h1+1)*a + h2*b + h3*c,  k1*a + (k2+1)*b + k3*c
