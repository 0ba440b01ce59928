title: "C16, C17: how many legs may leg in, and which kinds never do"
exchange: exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - quote: {port: MSQF, series: &C ABC300118C00060000, bid: 0.40, bidQty: 10, ask: 0.50, askQty: 10}
  - quote: {port: MSQF, series: &P ABC300118P00050000, bid: 1.50, bidQty: 10, ask: 1.56, askQty: 10}
  - quote: {port: MSQF, series: &Q ABC300118P00055000, bid: 5.00, bidQty: 10, ask: 5.06, askQty: 10}
  - quote: {port: MSQF, series: &X XYZ300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &Y XYZ300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - quote: {port: MSQF, series: &Z XYZ300118C00060000, bid: 0.40, bidQty: 10, ask: 0.50, askQty: 10}
  - complexOrder: {port: AFIX, id: v1, side: buy, qty: 1,
      legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *P, side: buy, ratio: 1}]}
    expect:
      complexFilled: [{id: v1, qty: 1, price: 3.66}]
  - complexOrder: {port: AFIX, id: v2, side: sell, qty: 1,
      legs: *legs}
    expect:
      complexFilled: [{id: v2, qty: 1, price: 3.50}]
  - complexOrder: {port: AFIX, id: v3, side: buy, qty: 1,
      legs: &legs2 [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}, {series: *Q, side: buy, ratio: 1}, {series: *P, side: sell, ratio: 1}]}
    expect:
      complexFilled: [{id: v3, qty: 1, price: 4.66}]
  - complexOrder: {port: AFIX, id: v4, side: sell, qty: 1,
      legs: *legs2}
    expect:
      complexFilled: [{id: v4, qty: 1, price: 4.38}]
  - complexOrder: {port: AFIX, id: v5, side: buy, qty: 1,
      legs: &legs3 [{series: *Q, side: buy, ratio: 1}, {series: *P, side: buy, ratio: 1}]}
    expect:
      cancelled: [{id: v5, qty: 1, reason: ioc}]
      traded: []
  - complexOrder: {port: AFIX, id: v6, side: sell, qty: 1,
      legs: *legs3}
    expect:
      cancelled: [{id: v6, qty: 1, reason: ioc}]
      traded: []
  - complexOrder: {port: AFIX, id: v7, side: buy, qty: 1,
      legs: &legs4 [{series: *A, side: buy, ratio: 1}, {series: *B, side: buy, ratio: 1}, {series: *P, side: buy, ratio: 1}]}
    expect:
      cancelled: [{id: v7, qty: 1, reason: ioc}]
      traded: []
  - complexOrder: {port: AFIX, id: v8, side: sell, qty: 1,
      legs: *legs4}
    expect:
      cancelled: [{id: v8, qty: 1, reason: ioc}]
      traded: []
  - complexOrder: {port: AFIX, id: v9, side: buy, qty: 1,
      legs: &legs5 [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}, {series: *C, side: buy, ratio: 1}, {series: *Q, side: buy, ratio: 1}, {series: *P, side: sell, ratio: 1}]}
    expect:
      cancelled: [{id: v9, qty: 1, reason: ioc}]
      traded: []
  - complexOrder: {port: AFIX, id: v10, side: sell, qty: 1,
      legs: *legs5}
    expect:
      cancelled: [{id: v10, qty: 1, reason: ioc}]
      traded: []
  - complexOrder: {port: AFIX, id: v11, side: buy, qty: 1,
      legs: &legs6 [{series: *X, side: buy, ratio: 1}, {series: *Y, side: sell, ratio: 2}, {series: *Z, side: buy, ratio: 1}]}
    expect:
      cancelled: [{id: v11, qty: 1, reason: ioc}]
      traded: []
  - complexOrder: {port: AFIX, id: v12, side: sell, qty: 1,
      legs: *legs6}
    expect:
      cancelled: [{id: v12, qty: 1, reason: ioc}]
      traded: []
