# A synthetic claim listing: no real insurer's data. ClaimsTest makes it from a seed.
reason: Two layers of the synthetic claims
currency: USD
tags: {data: synthetic}
layers:
  250k xs 250k:
    attachment: 250000
    limit: 250000
    dataLimit: 100000
    trend: 0.05
    simulation: {correlation: -0.1}
  500k xs 500k:
    attachment: 500000
    limit: 500000
    aggregateLimit: 5000000
    dataLimit: 100000
    trend: 0.05
