title: "C8: a replace keeps its place only at the same price and no greater size"
exchange: ../exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - complexOrder: {port: BFIX, id: r1, side: sell, qty: 5, price: 1.04,
      legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
  - complexOrder: {port: BFIX, id: r2, side: sell, qty: 5, price: 1.04,
      legs: *legs}
  - complexOrder: {port: BFIX, id: r3, side: sell, qty: 5, price: 1.04,
      legs: *legs}
  - replace: {port: BFIX, id: r1, newId: more, qty: 6, price: 1.04}
  - replace: {port: BFIX, id: r2, newId: less, qty: 4, price: 1.04}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 9, price: 1.04,
      legs: *legs}
    expect:
      complexFilled:
        - {id: v, qty: 4, price: 1.04}
        - {id: less, qty: 4, price: 1.04}
        - {id: v, qty: 5, price: 1.04}
        - {id: r3, qty: 5, price: 1.04}
