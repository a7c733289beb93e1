# Data and selections: Frank Pierson, "Using the Whole Triangle to Estimate Loss Reserves", Exhibits I and III.
reason: The paper's pattern, and the mean of the last four evaluations
development:
  toUltimate:
    12: 64.485
    24: 11.674
    36: 4.747
    48: 2.729
    60: 1.941
    72: 1.569
    84: 1.369
    96: 1.251
    108: 1.178
    120: 1.129
wholeTriangle:
  evaluations: 4
