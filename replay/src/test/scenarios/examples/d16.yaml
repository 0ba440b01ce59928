title: D16, an opening at the midpoint
exchange: ../exchange.yaml
series: XYZ300118C00100000
phase: pre-open
steps:
  - definePrimary: {name: XYZ/ISE, badge: 123A}
  - quote: {port: MSQF, bid: 1.00, bidQty: 10, ask: 1.20, askQty: 10}
  - awayQuote: {market: BATS, bid: 1.00, bidQty: 20, ask: 1.20, askQty: 20}
  - order: {port: AFIX, id: b, side: buy, qty: 10, price: 1.15}
  - order: {port: BFIX, id: s, side: sell, qty: 10, price: 1.05}
    expect:
      traded: []
  - setPhase: {venue: ISE, phase: opening, operator: ops}
    expect:
      traded: [{seller: s, qty: 10, price: 1.10}]
