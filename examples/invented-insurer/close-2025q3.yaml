valuation: 2025-09-30
currency: USD
method: booked
segments:
  - invented-motor
  - invented-motor-expenses
  - invented-motor-salvage
  - invented-liability
  - invented-liability-ceded
  - invented-property
  - invented-property-net
