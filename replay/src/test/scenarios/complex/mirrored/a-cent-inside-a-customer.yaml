title: "X5, C11, C17: two calls on one side never leg in, and trade a cent inside a customer"
exchange: ../exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - order: {port: BFIX, id: cust, series: *A, side: sell, qty: 2, price: 2.10, capacity: customer}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 5, price: 3.16,
      legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: buy, ratio: 1}]}
    expect:
      rejected: []
      traded: []
      cancelled: []
  - complexOrder: {port: BFIX, id: r1, side: sell, qty: 5, price: 3.16, tif: ioc,
      legs: *legs}
    expect:
      cancelled: [{id: r1, qty: 5, reason: ioc}]
      traded: []
  - complexOrder: {port: BFIX, id: r2, side: sell, qty: 5, price: 3.15,
      legs: *legs}
    expect:
      traded:
        - {series: *A, qty: 5, price: 2.09, buyer: v, seller: r2}
        - {series: *B, qty: 5, price: 1.06, buyer: v, seller: r2}
