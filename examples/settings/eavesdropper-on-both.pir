# eavesdropper.pir against someone who overhears both answers, and can decode as the user does.
# expect: fail, decodable, distance 0, rate 1/2, fails eavesdropping
random h1 h2
noise z
eavesdrop 2
others renamed

want a
DB1: h1*a + h2*b + z
DB2: (h1+1)*a + h2*b + z
