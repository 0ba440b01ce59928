title: "C25: the allowance is at most five times the away price"
exchange: exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &C ABC300118C00060000, ask: 0.07, askQty: 10}
  - awayQuote: {market: BATS, series: *C, ask: 0.01, askQty: 10}
  - complexOrder: {port: AFIX, id: v1, side: sell, qty: 1, price: 1.90,
      legs: [{series: *A, side: buy, ratio: 1}, {series: *C, side: sell, ratio: 1}]}
    expect:
      rejected: []
      traded: []
      cancelled: []
  - quote: {port: MSQF, series: *C, ask: 0.06, askQty: 10}
    expect:
      complexFilled: [{id: v1, qty: 1, price: 1.94}]
  - complexOrder: {port: AFIX, id: v2, side: buy, qty: 1, price: -1.90,
      legs: [{series: *A, side: sell, ratio: 1}, {series: *C, side: buy, ratio: 1}]}
    expect:
      complexFilled: [{id: v2, qty: 1, price: -1.94}]
