# Data and selections: Edward D. Dew and Barton W. Hedges, "Reserving for Excess Layers: A Guide to Practical
# Reserving Applications", Exhibits I to IV. The amounts are aggregated, so every pattern is supplied.
reason: The paper's selections
layer:
  attachment: 250000
  limit: 250000
  dataLimit: 100000
  countLimit: 200000
  trend: 0.12
  sharesReported:
    layer: {12: 0.1712, 24: 0.3425, 36: 0.4384, 48: 0.5342, 60: 0.6027}
    excess-of-attachment: {12: 0.1712, 24: 0.3425, 36: 0.4384, 48: 0.5342, 60: 0.6027}
    excess-of-exhaustion: {12: 0.1512, 24: 0.3054, 36: 0.3653, 48: 0.4612, 60: 0.5345}
    large-losses: {12: 0.3509, 24: 0.5931, 36: 0.7117, 48: 0.7842, 60: 0.8255}
    limited-to-attachment: {12: 0.1045, 24: 0.2872, 36: 0.4309, 48: 0.5601, 60: 0.6778}
    limited-to-exhaustion: {12: 0.0857, 24: 0.2486, 36: 0.3853, 48: 0.5125, 60: 0.6252}
  toUltimate:
    large-count: {12: 23.957, 24: 6.845, 36: 3.603, 48: 2.059, 60: 1.470}
  elf:
    # The paper's base. It includes the first 100,000 of each claim, which its factor does not.
    base: large-losses
    byOrigin:
      1990: {100000: 0.3941, 250000: 0.2165, 500000: 0.1287}
      1991: {100000: 0.4090, 250000: 0.2273, 500000: 0.1356}
      1992: {100000: 0.4239, 250000: 0.2385, 500000: 0.1428}
      1993: {100000: 0.4388, 250000: 0.2501, 500000: 0.1504}
      1994: {100000: 0.4536, 250000: 0.2622, 500000: 0.1583}
  severity:
    q: 1.8
    detrendCountLimit: false
