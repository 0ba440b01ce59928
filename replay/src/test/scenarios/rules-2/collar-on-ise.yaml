title: A forced opening is held to a wide quote's offer when there is no other
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - halt: {series: XYZ300118C00100000, operator: ops}
  - quote: {port: MSQF, bid: 0.50, bidQty: 1, ask: 1.00, askQty: 1}
  - order: {port: AFIX, id: b, side: buy, qty: 20, price: 2.00}
  - order: {port: BFIX, id: near, side: sell, qty: 5, price: 1.20}
  - order: {port: BFIX, id: far, side: sell, qty: 15, price: 2.00}
  - reopen: {series: XYZ300118C00100000, operator: ops}
  - wait: 10s
    expect:
      traded: [{seller: near, qty: 5, price: 1.25}]
      cancelled: [{id: b, qty: 15, reason: opening}]
