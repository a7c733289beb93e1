# Data and selections: Mark R. Shapland, "The Analysis of 'All-Prior' Data", the medium case.
reason: The paper's selections
priorRow:
  growth: 0.01
  lossRatio: 0.70
  lossRatios:
    1993: 0.691
    1994: 0.649
    1995: 0.751
    1996: 0.680
    1997: 0.670
    1998: 0.719
    1999: 0.719
    2000: 0.741
    2001: 0.659
    2002: 0.742
    2003: 0.716
paid:
  development:
    factors:
      12: 2.250
      60: fitted
      72: fitted
      84: fitted
      96: fitted
      108: fitted
  tail:
    method: exponential
    years: 12
    exclude: [12, 24]
reported:
  development:
    factors:
      12: 1.145
      84: fitted
      96: fitted
      108: fitted
  tail:
    method: exponential
    years: 5
