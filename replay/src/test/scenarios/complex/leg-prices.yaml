title: "C5, C14: with no market a leg trades at the least that it can, and never at nothing"
exchange: exchange.yaml
steps:
  - complexOrder: {port: BFIX, id: r1, side: sell, qty: 1, price: 1.00,
      legs: &legs [{series: &A ABC300118C00050000, side: buy, ratio: 1}, {series: &B ABC300118C00055000, side: sell, ratio: 1}]}
  - complexOrder: {port: AFIX, id: v1, side: buy, qty: 1, price: 1.00,
      legs: *legs}
    expect:
      traded:
        - {series: *A, qty: 1, price: 1.01, buyer: v1, seller: r1}
        - {series: *B, qty: 1, price: 0.01, buyer: r1, seller: v1}
  # The middle is rounded down, for a seller as for a buyer.
  - quote: {port: MSQF, series: *A, bid: 2.00, bidQty: 10, ask: 2.05, askQty: 10}
  - quote: {port: MSQF, series: *B, bid: 1.00, bidQty: 10, ask: 1.10, askQty: 10}
  - complexOrder: {port: BFIX, id: r2, side: buy, qty: 1, price: 0.97,
      legs: *legs}
  - complexOrder: {port: AFIX, id: v2, side: sell, qty: 1, price: 0.97,
      legs: *legs}
    expect:
      traded:
        - {series: *A, qty: 1, price: 2.02, buyer: r2, seller: v2}
        - {series: *B, qty: 1, price: 1.05, buyer: v2, seller: r2}
  # Two prices of A are as near, and the lower wins.
  - complexOrder: {port: BFIX, id: r3, side: sell, qty: 1, price: -0.09,
      legs: &legs2 [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 2}]}
  - complexOrder: {port: AFIX, id: v3, side: buy, qty: 1, price: -0.09,
      legs: *legs2}
    expect:
      traded:
        - {series: *A, qty: 1, price: 2.01, buyer: v3, seller: r3}
        - {series: *B, qty: 2, price: 1.05, buyer: r3, seller: v3}
