# The cheapest day's food that meets three needs.
# Amounts are portions; the figures are made up.
min cost = 0.3oats + 0.5milk + 0.9eggs + 0.6beans

energy:  2000 <= 380oats + 160milk + 150eggs + 260beans <= 2400
protein: 10oats +   8milk + 13eggs + 15beans >= 80
calcium: 50oats + 300milk + 50eggs + 80beans >= 1000

# Nobody eats more than this.
oats <= 3
beans <= 2
