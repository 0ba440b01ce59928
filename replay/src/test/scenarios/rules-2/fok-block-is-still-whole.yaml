title: A fill-or-kill Block has a range, and still fills whole or not at all
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - order: {port: BFIX, id: near, side: sell, qty: 49, price: 1.00}
  - order: {port: BFIX, id: far, side: sell, qty: 1, price: 1.20}
  - order: {port: AFIX, id: fok, side: buy, qty: 50, price: 1.20, block: true, tif: fok}
    expect:
      auctionStarted: [{allOrNone: true, rangeLimit: 1.15}]
  - wait: 100ms
    expect: {traded: []}
  - order: {port: AFIX, id: aon, side: buy, qty: 50, price: 1.20, block: true, allOrNone: true}
  - wait: 100ms
    expect:
      traded: [{qty: 49, price: 1.20}, {qty: 1, price: 1.20}]
