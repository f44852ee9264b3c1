format: 1
vendor: GTD
title: Allunghe cardaniche, Universal Joints
edition: undated
family: cardan
decimal_mark: ","
tables: [gtdl_s.csv, gtdl_c.csv, gtdl_f.csv, gtdl_g.csv, gtdh_s.csv, gtdh_l.csv, gtdh_c.csv, gtdh_f.csv, gtdh_g.csv,
         {file: gtdh_large_flanges.csv, holds: columns}]
