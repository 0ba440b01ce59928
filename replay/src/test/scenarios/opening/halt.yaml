title: A halt ends auctions with no trade, and the series reopens by the opening
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - definePrimary: {name: XYZ/ISE, badge: 123A}
  - quote: {port: MSQF, bid: 1.00, bidQty: 10, ask: 1.10, askQty: 10}
  - pim: {port: AFIX, id: a, counterId: a-counter, side: buy, qty: 10, price: 1.05}
  - halt: {venue: ISE, series: XYZ300118C00100000, operator: ops}
    expect:
      phaseChanged: [{phase: halted}]
      cancelled: [{id: a, qty: 10, reason: halted}, {id: a-counter, qty: 10, reason: halted}]
  - order: {port: AKEEP, id: b, side: buy, qty: 4, price: 1.10}
    expect:
      traded: []
  - restart: {}
  - quote: {port: MSQF, bid: 1.00, bidQty: 10, ask: 1.10, askQty: 10}
  - reopen: {venue: ISE, series: XYZ300118C00100000, operator: ops}
    expect:
      traded: [{seller: 123A, qty: 4, price: 1.10}]
      phaseChanged: [{phase: opening}, {phase: trading}]
