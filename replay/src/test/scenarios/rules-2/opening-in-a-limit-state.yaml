title: A series with a market order opens when the limit state ends
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - definePrimary: {name: XYZ/ISE, badge: 123A}
  - halt: {series: XYZ300118C00100000, operator: ops}
  - halt: {underlying: XYZ, limitState: true, operator: ops}
  - quote: {port: MSQF, bid: 1.20, bidQty: 10, ask: 1.30, askQty: 10}
  - order: {port: AFIX, id: b, side: buy, qty: 5}
  - reopen: {series: XYZ300118C00100000, operator: ops}
    expect: {traded: []}
  - wait: 1m
    expect: {traded: [], cancelled: []}
  - reopen: {underlying: XYZ, limitState: true, operator: ops}
    expect:
      traded: [{buyer: b, qty: 5, price: 1.30}]
