title: "X11, C31: a resting order legs in when a leg comes to it"
exchange: ../exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 5, price: 1.08,
      legs: [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
    expect:
      rejected: []
      traded: []
      cancelled: []
  - order: {port: BFIX, id: s, series: *A, side: sell, qty: 3, price: 2.08, capacity: firm}
    expect:
      traded:
        - {series: *A, qty: 3, price: 2.08, buyer: v, seller: s}
        - {series: *B, qty: 3, price: 1.00, buyer: 123A, seller: v}
  # Neither move is enough alone.
  - quote: {port: MSQF, series: *A, bid: 2.00, bidQty: 10, ask: 2.09, askQty: 10}
    expect:
      traded: []
  - quote: {port: MSQF, series: *B, bid: 1.01, bidQty: 10, ask: 1.06, askQty: 10}
    expect:
      complexFilled: [{id: v, qty: 2, price: 1.08}]
