title: A marketable order ends a PIM, and from the other side trades at the midpoint
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - quote: {port: RSQF, bid: 1.00, bidQty: 10, ask: 1.10, askQty: 10}
  - pim: {port: AFIX, id: a, counterId: a-counter, side: buy, qty: 10, price: 1.05}
  - order: {port: BFIX, id: s, side: sell, qty: 4, price: 1.00}
    expect:
      traded: [{seller: s, qty: 4, price: 1.02}, {seller: a-counter, qty: 6, price: 1.05}]
      auctionEnded: [{cause: met}]
  - pim: {port: AFIX, id: b, counterId: b-counter, side: buy, qty: 10, price: 1.03}
  - order: {port: BFIX, id: behind, side: buy, qty: 1, price: 1.00}
    expect:
      auctionEnded: []
  - order: {port: BFIX, id: ahead, side: buy, qty: 1, price: 1.05}
    expect:
      traded: [{seller: b-counter, qty: 10, price: 1.03}]
