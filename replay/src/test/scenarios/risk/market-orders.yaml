title: A market order is refused in a wide market, and in a limit state
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - quote: {port: MSQF, bid: 1.00, bidQty: 5, ask: 6.10, askQty: 5}
  - order: {port: AFIX, id: x, side: buy, qty: 1}
    expect:
      rejected: [{reason: price-protection}]
  - quote: {port: MSQF, bid: 1.00, bidQty: 5, ask: 6.00, askQty: 5}
  - order: {port: AFIX, id: y, side: buy, qty: 1}
    expect:
      traded: [{seller: 123A, qty: 1}]
  - halt: {underlying: XYZ, limitState: true, operator: ops}
  - order: {port: AFIX, id: z, side: buy, qty: 1}
    expect:
      rejected: [{reason: price-protection}]
