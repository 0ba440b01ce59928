title: What waits for the opening, and what the opening clears away
exchange: ../exchange.yaml
series: XYZ300118C00100000
phase: pre-open
steps:
  - order: {port: AFIX, id: ioc, side: buy, qty: 1, price: 1.10, tif: ioc}
    expect:
      rejected: [{reason: wrong-phase}]
  - pim: {port: AFIX, id: a, counterId: a-counter, side: buy, qty: 1, price: 1.05}
    expect:
      rejected: [{reason: wrong-phase}]
  - openingSweep: {port: MSQF, id: early, side: buy, qty: 1, price: 1.05}
    expect:
      rejected: [{reason: not-permitted}]
  - quote: {port: MSQF, bid: 1.00, bidQty: 10, ask: 1.10, askQty: 10}
  - openingSweep: {port: MSQF, id: w1, side: buy, qty: 5, price: 1.05}
  - quote: {port: MSQF, bid: 0.50, bidQty: 10, ask: 1.10, askQty: 10}
    expect:
      cancelled: [{id: w1, qty: 5, reason: quote-lapsed}]
  - quote: {port: MSQF, bid: 1.00, bidQty: 10, ask: 1.10, askQty: 10}
  - openingSweep: {port: MSQF, id: w2, side: buy, qty: 5, price: 1.05}
  - order: {port: BFIX, id: mkt, side: sell, qty: 3}
  - order: {port: AFIX, id: opg, side: buy, qty: 2, price: 0.95, tif: opg}
  # One competitive market maker is enough only after the open delay.
  - setPhase: {venue: ISE, phase: opening, operator: ops}
    expect:
      traded: []
  - wait: 5s
    expect:
      traded: [{seller: mkt, qty: 3, price: 1.05}]
      cancelled: [{id: w2, qty: 2, reason: opening}, {id: opg, qty: 2, reason: opening}]
  - order: {port: AFIX, id: late, side: buy, qty: 1, price: 1.10, tif: opg}
    expect:
      rejected: [{reason: wrong-phase}]
