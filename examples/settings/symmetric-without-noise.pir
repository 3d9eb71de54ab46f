# symmetric.pir without its noise: the first answer tells the user something of the other message.
# expect: fail, decodable, distance 0, rate 1/2, fails database_privacy
random h1 h2
symmetric
claim capacity
others renamed

want a
DB1: h1*a + h2*b
DB2: (h1+1)*a + h2*b
