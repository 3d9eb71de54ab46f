# expect: between 82/135 and 8/13
databases 2
messages 5
wants 2
