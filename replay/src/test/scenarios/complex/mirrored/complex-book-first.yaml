title: "X3, C12: at one price the complex book goes before the legs"
exchange: ../exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - complexOrder: {port: BFIX, id: r, side: sell, qty: 5, price: 1.10,
      legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 8, price: 1.10,
      legs: *legs}
    expect:
      traded:
        - {series: *A, qty: 5, price: 2.10, buyer: v, seller: r}
        - {series: *B, qty: 5, price: 1.00, buyer: r, seller: v}
        - {series: *A, qty: 3, price: 2.10, buyer: v, seller: 123A}
        - {series: *B, qty: 3, price: 1.00, buyer: 123A, seller: v}
