title: NOM's cross stays within the opening range of a quote that is too wide to take part
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - halt: {series: XYZ300118C00100000, operator: ops}
  - quote: {port: MSQFN, bid: 0.50, bidQty: 1, ask: 1.00, askQty: 1}
  - order: {port: AOTTON, id: b, side: buy, qty: 20, price: 2.00}
  - order: {port: BFIXN, id: near, side: sell, qty: 5, price: 1.20}
  - order: {port: BFIXN, id: far, side: sell, qty: 15, price: 2.00}
  - reopen: {series: XYZ300118C00100000, operator: ops}
  - wait: 5s
    expect:
      traded: [{seller: near, qty: 5, price: 1.25}, {seller: 123N, qty: 1, price: 1.00}]
      cancelled: [{id: b, qty: 14, reason: trade-range}]
