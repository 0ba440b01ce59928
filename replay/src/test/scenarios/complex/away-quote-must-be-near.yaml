title: "V8: an away quote lifts Price Level Protection up to 1.00 from the book's price"
exchange: exchange.yaml
steps:
  - order: {port: BFIX, id: a1, series: &A XYZ300118C00050000, side: sell, qty: 1, price: 2.10}
  - order: {port: BFIX, id: a2, series: *A, side: sell, qty: 1, price: 2.11}
  - order: {port: BFIX, id: a3, series: *A, side: sell, qty: 1, price: 2.12}
  - order: {port: BFIX, id: a4, series: *A, side: sell, qty: 1, price: 2.13}
  - order: {port: BFIX, id: a5, series: *A, side: sell, qty: 1, price: 2.14}
  - order: {port: BFIX, id: a6, series: *A, side: sell, qty: 1, price: 2.15}
  - order: {port: BFIX, id: b, series: &B XYZ300118C00055000, side: buy, qty: 10, price: 1.00}
  - awayQuote: {market: BATS, series: *A, ask: 3.11, askQty: 1}
  - complexOrder: {port: AFIX, id: far, side: buy, qty: 3, price: 1.20, legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
    expect:
      cancelled: [{id: far, qty: 1, reason: price-level}]
  - awayQuote: {market: BATS, series: *A, ask: 3.12, askQty: 1}
  - complexOrder: {port: AFIX, id: near, side: buy, qty: 3, price: 1.20, legs: *legs}
    expect:
      complexFilled: [{id: near, price: 1.12}, {id: near, price: 1.13}, {id: near, price: 1.14}]
