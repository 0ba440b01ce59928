title: A sweep that an opening routes does not trade through another market when it comes back
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - definePrimary: {name: XYZ/ISE, badge: 123A}
  - order: {port: BFIX, id: b, side: buy, qty: 5, price: 1.30, iso: true}
  - halt: {series: XYZ300118C00100000, operator: ops}
  - awayQuote: {market: BATS, bid: 1.10, bidQty: 5, ask: 1.20, askQty: 5}
  - quote: {port: MSQF, bid: 1.10, bidQty: 10, ask: 1.30, askQty: 10}
  - reopen: {series: XYZ300118C00100000, operator: ops}
  - wait: 2s
    expect:
      routed: [{id: b, market: BATS}]
  - awayQuote: {market: CBOE, ask: 1.25, askQty: 5}
  - routeResult: {route: 1, filled: 0}
    expect:
      routed: [{id: b, market: CBOE}]
      traded: []
