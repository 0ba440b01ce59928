title: "X2, C13, C14: complex orders trade at the resting price, with legs nearest the middle"
exchange: ../exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - complexOrder: {port: BFIX, id: r1, side: sell, qty: 5, price: 1.02,
      legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
  - complexOrder: {port: BFIX, id: r2, side: sell, qty: 5, price: 1.09,
      legs: *legs}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 10, price: 1.10,
      legs: *legs}
    expect:
      traded:
        - {series: *A, qty: 5, price: 2.05, buyer: v, seller: r1}
        - {series: *B, qty: 5, price: 1.03, buyer: r1, seller: v}
        - {series: *A, qty: 5, price: 2.09, buyer: v, seller: r2}
        - {series: *B, qty: 5, price: 1.00, buyer: r2, seller: v}
