# Data and selections: Mark R. Shapland, "The Analysis of 'All-Prior' Data", the low case.
# The paper does not print the 1993 premium and loss ratio, nor the growth and loss ratio before it.
# They are inferred from its results.
reason: The paper's selections
priorRow:
  growth: 0.03
  lossRatio: 0.75
  lossRatios:
    1993: 0.751
    1994: 0.744
    1995: 0.742
    1996: 0.755
    1997: 0.762
    1998: 0.768
    1999: 0.735
    2000: 0.752
    2001: 0.734
    2002: 0.770
    2003: 0.718
paid:
  development:
    factors:
      84: fitted
      96: fitted
      108: fitted
  tail:
    method: exponential
    years: 15
    exclude: [12, 24, 36, 48]
    factors:
      120: 1.00444
      132: 1.00264
      144: 1.00194
      156: 1.00094
      168: 1.00064
      180: 1.00034
      192: 1.00024
reported:
  development:
    factors:
      12: {periods: 3}
      24: {periods: 3}
      96: fitted
      108: fitted
  tail:
    method: exponential
    years: 10
    exclude: [12]
