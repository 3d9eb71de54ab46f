# DB1 and DB2 may collude, and so may DB3 and DB4. Each symbol is fetched from one database of each pair.
# expect: pass, decodable, distance 0, rate 1/2
random h1 h2 k1 k2
collude {1,2} {3,4}
others renamed

want a
DB1: h1*a1 + h2*b1
DB2: k1*a2 + k2*b2
DB3: (h1+1)*a1 + h2*b1
DB4: (k1+1)*a2 + k2*b2
