# The worked example of Divnić and Pavlović (2012).
# Three pivots reach a feasible basis with no artificial
# variable, and one more reaches the optimum, 265/8.
# The zero terms put the columns in the paper's order.
min 0x1 + 0x2 + 0x3 + 0x4 + 0x5 + 2x6 + 3x7 - 5x8 - 50x9 + 10

x1 +  x6 - 6x7 +  3x8 - 4x9 = -2
x2 - 4x6 + 2x7 +  3x8 + 2x9 =  1
x3 + 2x6 - 2x7 +  7x8 -  x9 = -3
x4 + 3x6       - 14x8 - 2x9 =  4
x5             -  2x8 + 3x9 = -1
