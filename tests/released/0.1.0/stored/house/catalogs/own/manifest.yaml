format: 1
vendor: Test data
title: Not a real catalogue
family: turbo_disc
decimal_mark: ","
tables: [own.csv]
