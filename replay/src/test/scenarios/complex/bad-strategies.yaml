title: "C1, C2: a bad strategy is refused, with a reason that names the leg"
exchange: exchange.yaml
steps:
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 1, price: 1.00,
      legs: [{series: &A ABC300118C00050000, side: buy, ratio: 1}]}
    expect:
      rejected: [{reason: bad-legs, text: "a strategy has 2 to 10 legs, not 1"}]
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 1, price: 1.00,
      legs: [{series: *A, side: buy, ratio: 1}, {series: *A, side: sell, ratio: 1}]}
    expect:
      rejected: [{reason: unknown-series, text: "leg 2 (ABC300118C00050000) repeats an earlier leg"}]
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 1, price: 1.00,
      legs: [{series: *A, side: buy, ratio: 1}, {series: &X XYZ300118C00050000, side: sell, ratio: 1}]}
    expect:
      rejected: [{reason: unknown-series, text: "leg 2 (XYZ300118C00050000) is not in the first leg's class"}]
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 1, price: 1.00,
      legs: [{series: *A, side: buy, ratio: 1}, {series: &B ABC300118C00055000, side: sell, ratio: 0}]}
    expect:
      rejected: [{reason: bad-ratio, text: "leg 2 (ABC300118C00055000) has a ratio of 0, which is not from 1 to 9999"}]
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 1, price: 1.00,
      legs: [{series: *A, side: buy, ratio: 6}, {series: *B, side: sell, ratio: 4}]}
    expect:
      rejected: [{reason: bad-ratio}]
  - complexOrder: {port: AFIX, id: v, side: sell, qty: 1, price: 1.00,
      legs: [{series: *A, side: buy, ratio: 16}, {series: *B, side: sell, ratio: 5}]}
    expect:
      rejected: [{reason: bad-ratio, text: "leg 1 (ABC300118C00050000) has more than 3 times the smallest ratio"}]
  - complexOrder: {port: AFIX, id: v, side: sell, qty: 1, price: 1.00,
      legs: [{series: *A, side: buy, ratio: 17}, {series: *B, side: sell, ratio: 6}]}
    expect:
      strategyListed: [{strategy: 1}]
