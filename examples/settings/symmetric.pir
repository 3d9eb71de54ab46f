# The databases add shared noise, so the user learns the difference of the two answers and nothing more.
# expect: pass, decodable, distance 0, rate 1/2
random h1 h2
noise z
symmetric
claim capacity
others renamed

want a
DB1: h1*a + h2*b + z
DB2: (h1+1)*a + h2*b + z
