# Data and selections: Mark R. Shapland, "The Analysis of 'All-Prior' Data", the high case.
# The paper does not print the 1993 premium and loss ratio.
# They are inferred from its results.
reason: The paper's selections
priorRow:
  growth: 0.05
  lossRatio: 0.80
  lossRatios:
    1993: 0.802
    1994: 0.834
    1995: 0.820
    1996: 0.812
    1997: 0.796
    1998: 0.795
    1999: 0.800
    2000: 0.759
    2001: 0.798
    2002: 0.838
    2003: 0.832
paid:
  development:
    factors:
      12: {periods: 5}
      24: {periods: 5}
      84: fitted
      96: fitted
      108: fitted
  tail:
    method: exponential
    years: 13
reported:
  development:
    factors:
      12: {periods: 3}
      24: {periods: 3}
  tail:
    method: exponential
    years: 8
    exclude: [72, 84, 96, 108]
    factors:
      120: 0.99946
      132: 0.99978
      144: 0.99987
      156: 0.99991
      168: 0.99996
      180: 0.99998
      192: 0.99999
      204: 0.99999
