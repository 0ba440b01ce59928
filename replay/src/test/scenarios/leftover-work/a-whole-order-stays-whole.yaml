title: A fill-or-kill order that has begun keeps the size that it needs, and no more (V14)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - restart: {steps: 1}
  - order: {port: AFIX, id: s1, side: sell, qty: 1, price: 1.00}
  - order: {port: AFIX, id: s2, side: sell, qty: 1, price: 1.00}
  - order: {port: AFIX, id: s3, side: sell, qty: 1, price: 1.00}
  - order: {port: AFIX, id: s4, side: sell, qty: 1, price: 1.00}
  - order: {port: AFIX, id: s5, side: sell, qty: 1, price: 1.00}
  - order: {port: AFIX, id: s6, side: sell, qty: 1, price: 1.00}
  - order: {port: AFIX, id: s7, side: sell, qty: 1, price: 1.00}
  - order: {port: AFIX, id: s8, side: sell, qty: 1, price: 1.00}
  - order: {port: BFIX, id: whole, side: buy, qty: 7, price: 1.00, tif: fok}
    expect:
      traded: [{seller: s1}, {seller: s2}, {seller: s3}]
  - cancel: {port: AFIX, id: s4}
    expect: [cancelled: {id: s4}]
  - cancel: {port: AFIX, id: s5}
    expect: [rejected: {id: s5, reason: unknown-order}]
  - cancel: {port: BFIX, id: whole}
    expect: [rejected: {id: whole, reason: unknown-order}]
  - wait: 1ms
    expect:
      - traded: {buyer: whole, seller: s5}
      - traded: {buyer: whole, seller: s6}
      - traded: {buyer: whole, seller: s7}
      - traded: {buyer: whole, seller: s8}
