# Example 2 as reprinted in "The Two Examples Revisited", with its misprint:
# for want 2, DB3 has a3+b14 and b15+c3 in place of a2+b14 and b15+c2.
# expect: fail, decodable, distance 1, rate 9/13
databases 3
messages 3
length 27
field 2
randomize permute
order sorted
claim capacity

want 1
DB1: a1, b1, c1, a4+b2, a6+b3, a5+c2, a7+c3, b4+c4, b5+c5, a16+b6+c6, a17+b7+c7, a18+b8+c8, a19+b9+c9
DB2: a2, b2, c2, a8+b1, a10+b3, a9+c1, a11+c3, b6+c6, b7+c7, a20+b4+c4, a21+b5+c5, a22+b8+c8, a23+b9+c9
DB3: a3, b3, c3, a12+b1, a14+b2, a13+c1, a15+c2, b8+c8, b9+c9, a24+b4+c4, a25+b5+c5, a26+b6+c6, a27+b7+c7

want 2
DB1: a1, b1, c1, a2+b4, a3+b6, a4+c4, a5+c5, b5+c2, b7+c3, a6+b16+c6, a7+b17+c7, a8+b18+c8, a9+b19+c9
DB2: a2, b2, c2, a1+b8, a3+b10, a6+c6, a7+c7, b9+c1, b11+c3, a4+b20+c4, a5+b21+c5, a8+b22+c8, a9+b23+c9
DB3: a3, b3, c3, a1+b12, a3+b14, a8+c8, a9+c9, b13+c1, b15+c3, a4+b24+c4, a5+b25+c5, a6+b26+c6, a7+b27+c7

want 3
DB1: a1, b1, c1, a4+b4, a5+b5, a2+c4, a3+c6, b2+c5, b3+c7, a6+b6+c16, a7+b7+c17, a8+b8+c18, a9+b9+c19
DB2: a2, b2, c2, a6+b6, a7+b7, a1+c8, a3+c10, b1+c9, b3+c11, a4+b4+c20, a5+b5+c21, a8+b8+c22, a9+b9+c23
DB3: a3, b3, c3, a8+b8, a9+b9, a1+c12, a2+c14, b1+c13, b2+c15, a4+b4+c24, a5+b5+c25, a6+b6+c26, a7+b7+c27
