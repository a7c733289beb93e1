# Data and selections: Michael G. Wacek, "A Test of Clinical Judgment vs. Statistical Prediction in Loss Reserving
# for Commercial Auto Liability". Only 1995 to 2001 are industry dollars. The other years are rebuilt from his
# factors on a nominal premium, so use this data for his test alone.
reason: The paper's mechanical rules
development:
  average: simple
  periods: 5
# His tails are 1995's booked ultimate over its losses at 2004, used at every date.
paid:
  development:
    toUltimate:
      120: 1.009109
reported:
  development:
    toUltimate:
      120: 1.002291
