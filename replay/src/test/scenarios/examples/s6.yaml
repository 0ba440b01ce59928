title: S6, the check runs when a stop is triggered
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - quote: {port: MSQFN, bid: 0.70, bidQty: 10, ask: 0.80, askQty: 10}
  - order: {port: BFIXN, id: x, side: buy, qty: 5, price: 1.65, stop: 0.75}
    expect:
      rejected: []
  - quote: {port: MSQFN, bid: 0.75, bidQty: 10, ask: 0.80, askQty: 10}
    expect:
      triggered: [{id: x}]
      cancelled: [{id: x, qty: 5, reason: price-protection}]
