format: 1
vendor: Our works
title: Sleeves (made-up figures)
family: sleeve
tables: [sleeves.csv]
