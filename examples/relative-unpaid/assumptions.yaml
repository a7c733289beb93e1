# Data: Bertram A. Horowitz, "Relative Unpaid Claims Loss Reserving", the worked example, in thousands of dollars.
reason: The paper's settings
development:
  periods: 3
relativeUnpaid:
  oldestOrigin: 1988
