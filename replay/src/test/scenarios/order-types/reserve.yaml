title: A refill goes to the back of the queue, and hidden size counts for fill-or-kill
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - order: {port: BFIX, id: A, side: sell, qty: 30, price: 1.10, display: 10, refillAlways: true}
  - order: {port: BFIX, id: B, side: sell, qty: 10, price: 1.10}
  - order: {port: AFIX, id: x, side: buy, qty: 4, price: 1.10}
    expect:
      traded: [{seller: A, qty: 4}]
      displayed: [{id: A, qty: 10}]
  - order: {port: AFIX, id: y, side: buy, qty: 4, price: 1.10}
    expect:
      traded: [{seller: B, qty: 4}]
  - order: {port: AFIX, id: z, side: buy, qty: 32, price: 1.10, tif: fok}
    expect:
      traded: [{seller: B, qty: 6}, {seller: A, qty: 10}, {seller: A, qty: 16}]
  - order: {port: AFIX, id: w, side: buy, qty: 5, price: 1.10, display: 5}
    expect:
      rejected: [{reason: bad-instructions}]
