format: 1
title: Highly flexible couplings
part_from: rating
