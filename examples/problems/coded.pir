# Any two of the three shares give a stripe.
# expect: capacity 3/5
# expect with --absent 1: capacity 1/2
messages 2
code
DB1: x1
DB2: x2
DB3: x1 + x2
