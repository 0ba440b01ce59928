title: A Block trades at the one price that fills the most
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - order: {port: BFIX, id: A, side: sell, qty: 20, price: 1.05, capacity: firm}
  - order: {port: AFIX, id: x, side: buy, qty: 60, price: 1.10, block: true, hideQty: true}
    expect:
      auctionStarted: [{type: block, hideQty: true}]
      traded: []
  - response: {port: RSQF, id: B, auction: 1, qty: 30, price: 1.07}
  - response: {port: MSQF, id: C, auction: 1, qty: 30, price: 1.11}
  - wait: 100ms
    expect:
      traded: [{seller: A, qty: 20, price: 1.07}, {seller: B, qty: 30, price: 1.07}]
      cancelled: [{id: C, qty: 30, reason: auction-ended}, {id: x, qty: 10, reason: auction-ended}]
