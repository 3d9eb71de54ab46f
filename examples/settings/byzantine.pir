# Four answers on a line whose slope is the wanted message. Three that agree outvote one that lies.
# expect: pass, decodable, distance 0, rate 1/4
field 5
random h1 h2
byzantine 1
others renamed

want a
DB1: h1*a + h2*b
DB2: (h1+1)*a + h2*b
DB3: (h1+2)*a + h2*b
DB4: (h1+3)*a + h2*b
