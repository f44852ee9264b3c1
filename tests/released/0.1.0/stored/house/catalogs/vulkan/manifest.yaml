format: 1
vendor: VULKAN
title: Data sheet RATO S G 333T
edition: an older public edition
family: elastic
decimal_mark: "."
tables: [rato.csv]
