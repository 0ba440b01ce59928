title: Price discovery routes a customer to a better away offer after the Route Timer
exchange: ../exchange.yaml
series: XYZ300118C00100000
phase: pre-open
steps:
  - definePrimary: {name: XYZ/ISE, badge: 123A}
  - quote: {port: MSQF, bid: 1.00, bidQty: 10, ask: 1.20, askQty: 10}
  - awayQuote: {market: BATS, bid: 1.00, bidQty: 20, ask: 1.10, askQty: 20}
  - order: {port: AFIX, id: b, side: buy, qty: 25, price: 1.20}
  - setPhase: {venue: ISE, phase: opening, operator: ops}
    expect:
      imbalance: [{price: 1.20, paired: 25}]
  - wait: 250ms
    expect:
      imbalance: [{}]
      routed: []
  - wait: 1s
    expect:
      routed: [{qty: 20, price: 1.10}]
      traded: [{seller: 123A, qty: 5, price: 1.20}]
