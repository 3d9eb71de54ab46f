# From the Discussion: three possible queries a database. The interference aligns over GF(5).
# expect: pass, decodable, distance 0, rate 1/2
# expect with --field 2: fail, not decodable, distance 0, rate 1/2
# expect with --field 3: fail, not decodable, distance 0, rate 1/2
# expect with --field 7: pass, decodable, distance 0, rate 1/2
databases 2
messages W1 W2 W3
length 1
field 5
claim rate 1/2

want W1 with 1/3
DB1: W1 + 2W2 + W3
DB2: W1 + 4W2 + 2W3

want W1 with 1/3
DB1: W1 + 4W2 + 3W3
DB2: 3W1 + 4W2 + 3W3

want W1 with 1/3
DB1: 3W1 + 4W2 + 6W3
DB2: 2W1 + 4W2 + 6W3

want W2 with 1/3
DB1: W1 + 2W2 + W3
DB2: 3W1 + 4W2 + 3W3

want W2 with 1/3
DB1: W1 + 4W2 + 3W3
DB2: 2W1 + 4W2 + 6W3

want W2 with 1/3
DB1: 3W1 + 4W2 + 6W3
DB2: W1 + 4W2 + 2W3

want W3 with 1/3
DB1: W1 + 2W2 + W3
DB2: 2W1 + 4W2 + 6W3

want W3 with 1/3
DB1: W1 + 4W2 + 3W3
DB2: W1 + 4W2 + 2W3

want W3 with 1/3
DB1: 3W1 + 4W2 + 6W3
DB2: 3W1 + 4W2 + 3W3
