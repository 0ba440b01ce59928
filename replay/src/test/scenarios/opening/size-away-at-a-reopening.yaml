title: An order with size away is not flashed at a reopening, so what comes back finds it in no auction
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, bid: 0.90, bidQty: 10, ask: 1.00, askQty: 10}
  - order: {port: AKEEP, id: b, side: buy, qty: 30, price: 1.00, capacity: firm}
  - wait: 150ms
    expect:
      routed: [{route: 1, qty: 10}]
  - halt: {venue: ISE, series: XYZ300118C00100000, operator: ops}
  - awayQuote: {market: BATS, bid: 0.90, bidQty: 10, ask: 1.00, askQty: 5}
  - reopen: {venue: ISE, series: XYZ300118C00100000, operator: ops}
    expect:
      phaseChanged: [{phase: opening}, {phase: trading}]
      auctionStarted: []
      routed: [{route: 2, qty: 5}]
  - routeResult: {route: 1, filled: 0}
    expect:
      returned: [{id: b, qty: 10}]
  - cancel: {port: AKEEP, id: b}
    expect:
      cancelled: [{id: b, qty: 25}]
