title: What a PIM may be, and that it cannot be withdrawn
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - quote: {port: RSQF, bid: 1.00, bidQty: 10, ask: 1.10, askQty: 10}
  - pim: {port: AFIX, id: a, counterId: a-counter, side: buy, qty: 10, price: 1.11}
    expect:
      rejected: [{reason: bad-price}]
  - pim: {port: AFIX, id: a, counterId: a-counter, side: buy, qty: 10, price: 1.00}
    expect:
      rejected: [{reason: bad-price}]
  - pim: {port: BFIXN, id: a, counterId: a-counter, side: buy, qty: 10, price: 1.05}
    expect:
      rejected: [{reason: not-on-venue}]
  - pim: {port: AFIX, id: a, counterId: a-counter, side: buy, qty: 10, price: 1.05, waive: 40}
  - pim: {port: AFIX, id: second, counterId: second-counter, side: buy, qty: 10, price: 1.05}
    expect:
      rejected: [{reason: auction-running}]
  - cancel: {port: AFIX, id: a}
    expect:
      rejected: [{reason: auction-running}]
  - response: {port: MSQF, id: worse, auction: 1, qty: 10, price: 1.06}
    expect:
      rejected: [{reason: bad-price}]
  - response: {port: MSQF, id: r1, auction: 1, qty: 6, price: 1.04}
  - response: {port: MSQF, id: r2, auction: 1, qty: 5, price: 1.04}
    expect:
      rejected: [{reason: auction-running}]
  - replace: {port: AFIX, id: a-counter, newId: c2, qty: 10, price: 1.04}
    expect:
      replaced: [{price: 1.04}]
  # Neither a loss nor a kill takes a PIM or its responses (L13, K5).
  - drop: {port: AFIX}
    expect:
      cancelled: []
  - kill: {port: MOTTO}
    expect:
      cancelled: []
  - wait: 100ms
    expect:
      traded: [{seller: r1, qty: 6, price: 1.04}, {seller: c2, qty: 4, price: 1.04}]
