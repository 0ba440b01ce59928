title: "V2: the allowance is shared out, and no more of it is used than is needed"
exchange: exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 1.80, bidQty: 10, ask: 2.40, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 0.80, bidQty: 10, ask: 1.30, askQty: 10}
  - awayQuote: {market: BATS, series: *A, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - awayQuote: {market: BATS, series: *B, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - complexOrder: {port: BFIX, id: r, side: sell, qty: 1, price: 1.13, legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 1, price: 1.13, legs: *legs}
    expect:
      traded: [{series: *A, price: 2.11}, {series: *B, price: 0.98}]
  - complexOrder: {port: BFIX, id: r2, side: sell, qty: 1, price: 1.02, legs: *legs}
  - complexOrder: {port: AFIX, id: v2, side: buy, qty: 1, price: 1.02, legs: *legs}
    expect:
      traded: [{series: *A, price: 2.05}, {series: *B, price: 1.03}]
