title: "C8: the complex book ranks by price and then time, whatever the capacity"
exchange: ../exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - complexOrder: {port: BFIX, id: r1, side: sell, qty: 2, price: 1.04, capacity: firm,
      legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
  - complexOrder: {port: BFIX, id: r2, side: sell, qty: 2, price: 1.04, capacity: customer,
      legs: *legs}
  - complexOrder: {port: BFIX, id: r3, side: sell, qty: 2, price: 1.03, capacity: firm,
      legs: *legs}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 5, price: 1.05,
      legs: *legs}
    expect:
      complexFilled:
        - {id: v, qty: 2, price: 1.03}
        - {id: r3, qty: 2, price: 1.03}
        - {id: v, qty: 2, price: 1.04}
        - {id: r1, qty: 2, price: 1.04}
        - {id: v, qty: 1, price: 1.04}
        - {id: r2, qty: 1, price: 1.04}
