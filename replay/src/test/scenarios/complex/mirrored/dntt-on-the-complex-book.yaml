title: "C13, C25: a resting order with no leg prices is passed over"
exchange: ../exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - awayQuote: {market: BATS, series: *A, ask: 2.04, askQty: 10}
  - complexOrder: {port: BFIX, id: r1, side: sell, qty: 5, price: 1.08, dntt: true,
      legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
  - complexOrder: {port: BFIX, id: r2, side: sell, qty: 5, price: 1.09,
      legs: *legs}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 5, price: 1.09,
      legs: *legs}
    expect:
      complexFilled:
        - {id: v, qty: 5, price: 1.09}
        - {id: r2, qty: 5, price: 1.09}
