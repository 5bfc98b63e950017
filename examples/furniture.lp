# Whole tables and chairs, where rounding the relaxation misses the best plan.
# Steps and Geometry show the tree that finds it.
max profit = 8tables + 5chairs

labour: tables + chairs <= 6
wood:  9tables + 5chairs <= 45

int tables, chairs
