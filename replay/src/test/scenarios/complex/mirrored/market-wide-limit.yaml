title: "A complex order counts once as an order, and its legs as contracts"
exchange: ../exchange.yaml
steps:
  - defineLimit: {name: ALPHA/size, counts: contracts, max: 15, window: 1s, cancel: true}
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 15, price: 1.10,
      legs: [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
    expect:
      complexFilled: [{id: v, qty: 10, price: 1.10}]
      limitPassed: [{count: 20}]
      cancelled: [{id: v, qty: 5, reason: kill-switch}]
