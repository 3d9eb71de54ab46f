# A database sees whether its two symbols stand at one position, unless each message has a permutation of its own.
length 2
randomize permute together

want a
DB1: a1, b1
DB2: a2, b2

want b
DB1: a1, b1
DB2: a1, b2
