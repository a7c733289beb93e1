# Data and selections: Frank Pierson, "Using the Whole Triangle to Estimate Loss Reserves", Exhibit IV.
# The paper numbers the years 1 to 10; here they are 2001 to 2010.
reason: The paper's early-maturity adjustment
development:
  toUltimate:
    120: 1.073
wholeTriangle:
  adjustBefore: 36
  adjustments:
    24: 1.00
