# Any two of three databases collude. Together they see six independent combinations of each message, whichever is
# wanted. The interference b7, b8, b9 is a code of the six symbols that are downloaded alone.
# expect: pass, decodable, distance 0, rate 3/5
field 11
randomize mix
order written
collude 2
claim capacity

want a
mds b 6
DB1: a1, a2, b1, b2, a7+b7
DB2: a3, a4, b3, b4, a8+b8
DB3: a5, a6, b5, b6, a9+b9

want b
mds a 6
DB1: a1, a2, b1, b2, a7+b7
DB2: a3, a4, b3, b4, a8+b8
DB3: a5, a6, b5, b6, a9+b9
