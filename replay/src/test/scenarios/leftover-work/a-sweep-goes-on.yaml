title: A share-out that does not fit in its input goes on at a tick, with the same shares, and later orders wait behind it (V10, V13)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - restart: {steps: 2}
  - order: {port: AFIX, id: s1, side: sell, qty: 10, price: 1.00, capacity: firm}
  - order: {port: AFIX, id: s2, side: sell, qty: 10, price: 1.00, capacity: firm}
  - order: {port: AFIX, id: s3, side: sell, qty: 10, price: 1.00, capacity: firm}
  - order: {port: AFIX, id: s4, side: sell, qty: 10, price: 1.00, capacity: firm}
  - order: {port: AFIX, id: s5, side: sell, qty: 10, price: 1.00, capacity: firm}
  - order: {port: BFIX, id: b, side: buy, qty: 25, price: 1.00, tif: ioc}
    expect:
      traded: [{seller: s1, qty: 5}, {seller: s2, qty: 5}, {seller: s3, qty: 5}]
      cancelled: []
  - order: {port: BOTTO, id: later, side: buy, qty: 1, price: 1.00, tif: ioc}
    expect: [accepted: {id: later}]
  - order: {port: AFIX, id: other, series: XYZ300118P00100000, side: sell, qty: 1, price: 1.00}
  - order: {port: BOTTO, id: elsewhere, series: XYZ300118P00100000, side: buy, qty: 1, price: 1.00}
    expect: {traded: [{buyer: elsewhere}]}
  - wait: 1ms
    expect:
      - traded: {buyer: b, seller: s4, qty: 5}
      - traded: {buyer: b, seller: s5, qty: 5}
      - traded: {buyer: later, seller: s1, qty: 1}
