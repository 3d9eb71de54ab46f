# The user holds one other message, and need not hide which. arXiv:1809.09861 gave 2/3, and arXiv:2401.16628 corrected it.
# expect: capacity 3/4
databases 2
messages 3
knowing 1
