format: 1
vendor: TRUMY
title: High Performance Flexible Disc Couplings for High Speed Application
edition: undated
family: turbo_disc
decimal_mark: "."
tables: [hgd.csv, hbd.csv, tdh.csv, gd.csv, tgd.csv, tds.csv, tdr.csv, tdx.csv]
