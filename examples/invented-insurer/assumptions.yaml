# An invented insurer: no real one's data. README.md says what it shows.
segment: invented-motor
class: Invented motor
currency: USD
tags: {insurer: invented}
reinsurance: {treaties: [{share: 0.25, from: 2024}], uncollectible: 0.02}
unallocated: {ratio: 0.04}
---
segment: invented-motor-expenses
class: Invented motor
currency: USD
tags: {insurer: invented}
component: alae
reinsurance: {treaties: [{share: 0.25, from: 2024}], uncollectible: 0.02}
---
segment: invented-motor-salvage
class: Invented motor
currency: USD
tags: {insurer: invented}
component: recoveries
reinsurance: {treaties: [{share: 0.25, from: 2024}], uncollectible: 0.02}
---
segment: invented-property
class: Invented property
currency: EUR
tags: {insurer: invented}
unallocated: {ratio: 0.03}
---
segment: invented-property-net
class: Invented property
currency: EUR
tags: {insurer: invented}
view: net
---
segment: invented-liability
class: Invented liability
currency: USD
tags: {insurer: invented}
discount: {curves: {USD: {1: 0.04}}}
margin: {amount: 90000}
paid: {development: {toUltimate: {3: 20, 6: 10, 9: 6.66666666667, 12: 5, 15: 4, 18: 3.33333333333, 21: 2.85714285714, 24: 2.5, 27: 2.22222222222, 30: 2, 33: 1.81818181818, 36: 1.66666666667, 39: 1.53846153846, 42: 1.42857142857, 45: 1.33333333333, 48: 1.25, 51: 1.17647058824, 54: 1.11111111111, 57: 1.05263157895, 60: 1}}}
---
segment: invented-liability
class: Invented liability
currency: USD
tags: {insurer: invented}
effective: 2025-12-31
discount: {curves: {USD: {1: 0.03}}}
margin: {amount: 95000}
paid: {development: {toUltimate: {3: 20, 6: 10, 9: 6.66666666667, 12: 5, 15: 4, 18: 3.33333333333, 21: 2.85714285714, 24: 2.5, 27: 2.22222222222, 30: 2, 33: 1.81818181818, 36: 1.66666666667, 39: 1.53846153846, 42: 1.42857142857, 45: 1.33333333333, 48: 1.25, 51: 1.17647058824, 54: 1.11111111111, 57: 1.05263157895, 60: 1}}}
---
segment: invented-liability-ceded
class: Invented liability
currency: USD
tags: {insurer: invented}
view: ceded
discount: {curves: {USD: {1: 0.04}}}
margin: {amount: 18000}
paid: {development: {toUltimate: {3: 20, 6: 10, 9: 6.66666666667, 12: 5, 15: 4, 18: 3.33333333333, 21: 2.85714285714, 24: 2.5, 27: 2.22222222222, 30: 2, 33: 1.81818181818, 36: 1.66666666667, 39: 1.53846153846, 42: 1.42857142857, 45: 1.33333333333, 48: 1.25, 51: 1.17647058824, 54: 1.11111111111, 57: 1.05263157895, 60: 1}}}
---
segment: invented-liability-ceded
class: Invented liability
currency: USD
tags: {insurer: invented}
view: ceded
effective: 2025-12-31
discount: {curves: {USD: {1: 0.03}}}
margin: {amount: 19000}
paid: {development: {toUltimate: {3: 20, 6: 10, 9: 6.66666666667, 12: 5, 15: 4, 18: 3.33333333333, 21: 2.85714285714, 24: 2.5, 27: 2.22222222222, 30: 2, 33: 1.81818181818, 36: 1.66666666667, 39: 1.53846153846, 42: 1.42857142857, 45: 1.33333333333, 48: 1.25, 51: 1.17647058824, 54: 1.11111111111, 57: 1.05263157895, 60: 1}}}
