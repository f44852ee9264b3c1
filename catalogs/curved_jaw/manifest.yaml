# Model-labelled from two makers' tables, which agree on every torque and speed. Where their bores or misalignments
# differ, this is the lower figure. Dimensions are Rathi's; the vibratory torque and the stiffness are SATI's.
format: 1
vendor: Maker-neutral
title: Curved jaw sizes common to Rathi (RRJ) and SATI (SG)
edition: undated
family: jaw
decimal_mark: "."
tables: [sizes.csv]
