# pircheck scheme, format 3
format 3
# A1 to A2 are A[1] to A[2]
# B1 to B2 are B[1] to B[2]
databases 4
messages W1 W2 W3 W4
length 1
field 2
randomize none
order written
random A1 A2 B1 B2
claim rate 1/4

want 1
DB1: A1*B1*W1+A1*B2*W2+A2*B1*W3+A2*B2*W4
DB2: (A1+A1*B1)*W1+A1*B2*W2+(A2+A2*B1)*W3+A2*B2*W4
DB3: (A1*B1+B1)*W1+(A1*B2+B2)*W2+A2*B1*W3+A2*B2*W4
DB4: (A1+A1*B1+B1+1)*W1+(A1*B2+B2)*W2+(A2+A2*B1)*W3+A2*B2*W4
sent DB1: Row[1] = A1, Row[2] = A2, Column[1] = B1, Column[2] = B2
sent DB2: Row[1] = A1, Row[2] = A2, Column[1] = (B1+1), Column[2] = B2
sent DB3: Row[1] = (A1+1), Row[2] = A2, Column[1] = B1, Column[2] = B2
sent DB4: Row[1] = (A1+1), Row[2] = A2, Column[1] = (B1+1), Column[2] = B2

want 2
DB1: A1*B1*W1+A1*B2*W2+A2*B1*W3+A2*B2*W4
DB2: A1*B1*W1+(A1+A1*B2)*W2+A2*B1*W3+(A2+A2*B2)*W4
DB3: (A1*B1+B1)*W1+(A1*B2+B2)*W2+A2*B1*W3+A2*B2*W4
DB4: (A1*B1+B1)*W1+(A1+A1*B2+B2+1)*W2+A2*B1*W3+(A2+A2*B2)*W4
sent DB1: Row[1] = A1, Row[2] = A2, Column[1] = B1, Column[2] = B2
sent DB2: Row[1] = A1, Row[2] = A2, Column[1] = B1, Column[2] = (B2+1)
sent DB3: Row[1] = (A1+1), Row[2] = A2, Column[1] = B1, Column[2] = B2
sent DB4: Row[1] = (A1+1), Row[2] = A2, Column[1] = B1, Column[2] = (B2+1)

want 3
DB1: A1*B1*W1+A1*B2*W2+A2*B1*W3+A2*B2*W4
DB2: (A1+A1*B1)*W1+A1*B2*W2+(A2+A2*B1)*W3+A2*B2*W4
DB3: A1*B1*W1+A1*B2*W2+(A2*B1+B1)*W3+(A2*B2+B2)*W4
DB4: (A1+A1*B1)*W1+A1*B2*W2+(A2+A2*B1+B1+1)*W3+(A2*B2+B2)*W4
sent DB1: Row[1] = A1, Row[2] = A2, Column[1] = B1, Column[2] = B2
sent DB2: Row[1] = A1, Row[2] = A2, Column[1] = (B1+1), Column[2] = B2
sent DB3: Row[1] = A1, Row[2] = (A2+1), Column[1] = B1, Column[2] = B2
sent DB4: Row[1] = A1, Row[2] = (A2+1), Column[1] = (B1+1), Column[2] = B2

want 4
DB1: A1*B1*W1+A1*B2*W2+A2*B1*W3+A2*B2*W4
DB2: A1*B1*W1+(A1+A1*B2)*W2+A2*B1*W3+(A2+A2*B2)*W4
DB3: A1*B1*W1+A1*B2*W2+(A2*B1+B1)*W3+(A2*B2+B2)*W4
DB4: A1*B1*W1+(A1+A1*B2)*W2+(A2*B1+B1)*W3+(A2+A2*B2+B2+1)*W4
sent DB1: Row[1] = A1, Row[2] = A2, Column[1] = B1, Column[2] = B2
sent DB2: Row[1] = A1, Row[2] = A2, Column[1] = B1, Column[2] = (B2+1)
sent DB3: Row[1] = A1, Row[2] = (A2+1), Column[1] = B1, Column[2] = B2
sent DB4: Row[1] = A1, Row[2] = (A2+1), Column[1] = B1, Column[2] = (B2+1)
