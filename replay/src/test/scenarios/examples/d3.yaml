title: D3, the Primary Market Maker takes 60% against one other
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - definePrimary: {name: XYZ/ISE, badge: 123A}
  - quote: {port: MSQF, ask: 1.10, askQty: 20}
  - order: {port: BFIX, id: A, side: sell, qty: 80, price: 1.10, capacity: firm}
  - order: {port: AFIX, id: x, side: buy, qty: 20, price: 1.10}
    expect:
      traded: [{seller: 123A, qty: 12}, {seller: A, qty: 8}]
