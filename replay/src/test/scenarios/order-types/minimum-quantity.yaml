title: NOM takes a minimum below the whole size, and ISE does not
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - order: {port: BFIXN, id: s, side: sell, qty: 5, price: 1.00}
  - order: {port: BFIXN, id: x, side: buy, qty: 10, price: 1.00, minQty: 6}
    expect:
      traded: []
      cancelled: [{id: x, qty: 10, reason: ioc}]
  - order: {port: BFIXN, id: y, side: buy, qty: 10, price: 1.00, minQty: 5}
    expect:
      traded: [{seller: s, qty: 5}]
  - order: {port: AFIX, id: z, side: buy, qty: 10, price: 1.00, minQty: 5}
    expect:
      rejected: [{reason: not-on-venue}]
