format: 1
vendor: Test data
title: Stock list
family: turbo_disc
columns:
  in_stock: {kind: flag}
tables: [{file: stock.csv, holds: columns}]
