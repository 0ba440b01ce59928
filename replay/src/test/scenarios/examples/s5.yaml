title: S5, a replace beyond the bound, which on OTTO costs the original
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - quote: {port: MSQFN, bid: 0.70, bidQty: 10, ask: 0.80, askQty: 10}
  - order: {port: AOTTON, id: x, side: buy, qty: 5, price: 0.60}
  - replace: {port: AOTTON, id: x, newId: y, qty: 5, price: 2.00}
    expect:
      rejected: [{reason: price-protection}]
      cancelled: [{id: x, qty: 5, reason: bad-replace}]
