title: "V6: of a maker's complex order and its own quote the older goes"
exchange: ../exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - complexOrder: {port: MOTTO, id: v, side: buy, qty: 1, price: 1.08,
      legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
  - order: {port: BFIX, id: better-bid, series: *B, side: buy, qty: 1, price: 1.02}
    expect:
      quoteCancelled: [{series: *A, side: sell, reason: self-trade}]
      cancelled: []
  - quote: {port: MSQF, series: *A, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
    expect:
      cancelled: [{id: v, reason: self-trade}]
      quoteCancelled: []
