# The settings of Table 6 in Bertram A. Horowitz, "Relative Unpaid Claims Loss Reserving". See backtest.md.
development:
  periods: 3
tail:
  method: booked
bf:
  chainLadderWhenFalling: true
relativeUnpaid:
  oldestOrigin: 1988
