# Whoever overhears one answer sees only noise.
# expect: pass, decodable, distance 0, rate 1/2
random h1 h2
noise z
eavesdrop 1
others renamed

want a
DB1: h1*a + h2*b + z
DB2: (h1+1)*a + h2*b + z
