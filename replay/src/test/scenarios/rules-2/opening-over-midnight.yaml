title: An opening whose time came while the exchange was down does not trade yesterday's orders
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - halt: {series: XYZ300118C00100000, operator: ops}
  - order: {port: BFIX, id: s, side: sell, qty: 5, price: 1.20}
  - order: {port: AKEEP, id: b, side: buy, qty: 5, price: 1.20, tif: gtc}
  - reopen: {series: XYZ300118C00100000, operator: ops}
  - at: 2030-01-08T15:00:00Z
    restart: {}
    expect:
      cancelled: [{id: s, reason: expired}]
  - wait: 10s
    expect: {traded: []}
