# byzantine.pir with three databases: a lie is noticed, but the liar cannot be told from the others.
# expect: fail, not decodable, distance 0, rate 1/3
field 5
random h1 h2
byzantine 1
others renamed

want a
DB1: h1*a + h2*b
DB2: (h1+1)*a + h2*b
DB3: (h1+2)*a + h2*b
