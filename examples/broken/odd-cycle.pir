# The three sums of pairs add up to zero over GF(2), so they decode only over odd primes.
# expect: fail, not decodable, distance 0, rate 1/2
# expect with --field 3: pass, decodable, distance 0, rate 1/2
databases 1
messages 2
length 3
field 2
randomize none
order sorted

want 1
DB1: a1+a2, a2+a3, a1+a3, b1+b2, b2+b3, b1+b3

want 2
DB1: a1+a2, a2+a3, a1+a3, b1+b2, b2+b3, b1+b3
