# Private even if any two of the three databases pool their queries: database n gets the
# wanted unit vector plus n g + n^2 h for random vectors g and h, as in Shamir's secret sharing.
# expect: pass, decodable, distance 0, rate 1/3
# expect with --collude 3: fail, decodable, distance 1, rate 1/3
field 5
collude 2
random g1 g2 h1 h2

want a
DB1: (1 + g1 + h1)*a + (g2 + h2)*b
DB2: (1 + 2g1 + 4h1)*a + (2g2 + 4h2)*b
DB3: (1 + 3g1 + 9h1)*a + (3g2 + 9h2)*b

want b
DB1: (g1 + h1)*a + (1 + g2 + h2)*b
DB2: (2g1 + 4h1)*a + (1 + 2g2 + 4h2)*b
DB3: (3g1 + 9h1)*a + (1 + 3g2 + 9h2)*b
