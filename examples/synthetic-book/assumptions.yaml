# A synthetic book: no real insurer's data. SyntheticBookTest makes it from a seed, with these problems planted:
#   auto-east          2025 pays 40% more
#   liability-west     reserves have been booked 22% low since 2022
#   workers-comp-east  case reserves have been strengthened each year since 2023
#   marine-europe      a large claim is reported for 2023
#   property-west      the last diagonal lacks 2024
#   auto-europe        the last diagonal has not arrived
segment: synthetic-auto-east
currency: USD
tags: {line: auto, entity: east, data: synthetic}
paid: {bootstrap: {trials: 2000}}
---
segment: synthetic-auto-west
currency: USD
tags: {line: auto, entity: west, data: synthetic}
---
segment: synthetic-auto-europe
currency: EUR
tags: {line: auto, entity: europe, data: synthetic}
alerts: {dueAfterDays: 45}
---
segment: synthetic-liability-east
currency: USD
tags: {line: liability, entity: east, data: synthetic}
---
segment: synthetic-liability-west
currency: USD
tags: {line: liability, entity: west, data: synthetic}
---
segment: synthetic-liability-europe
currency: EUR
tags: {line: liability, entity: europe, data: synthetic}
---
segment: synthetic-marine-east
currency: USD
tags: {line: marine, entity: east, data: synthetic}
---
segment: synthetic-marine-west
currency: USD
tags: {line: marine, entity: west, data: synthetic}
---
segment: synthetic-marine-europe
currency: EUR
tags: {line: marine, entity: europe, data: synthetic}
---
segment: synthetic-property-east
currency: USD
tags: {line: property, entity: east, data: synthetic}
---
segment: synthetic-property-west
currency: USD
tags: {line: property, entity: west, data: synthetic}
---
segment: synthetic-property-europe
currency: EUR
tags: {line: property, entity: europe, data: synthetic}
---
segment: synthetic-workers-comp-east
currency: USD
tags: {line: workers-comp, entity: east, data: synthetic}
---
segment: synthetic-workers-comp-west
currency: USD
tags: {line: workers-comp, entity: west, data: synthetic}
---
segment: synthetic-workers-comp-europe
currency: EUR
tags: {line: workers-comp, entity: europe, data: synthetic}
