title: What was ahead of a kill trades in full, and what follows finds nothing (K6, K7, K10)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - order: {port: AFIX, id: a, side: buy, qty: 10, price: 1.00}
  - order: {port: AFIXG, id: b, side: buy, qty: 2, price: 1.00}
  - order: {port: AKEEP, id: c, side: buy, qty: 3, price: 0.95}
  - replace: {port: AFIX, id: a, newId: a2, qty: 10, price: 1.05}
  - order: {port: BFIX, id: s1, side: sell, qty: 4, price: 1.05}
    expect: {traded: [{qty: 4, buyer: a2}]}
  - kill: {port: AKEEP}
    expect:
      - cancelled: {id: a2, qty: 6}
      - cancelled: {id: b}
      - cancelled: {id: c}
      - killed: {venue: ISE}
      - killed: {venue: GEMX}
  - order: {port: BFIX, id: s2, side: sell, qty: 4, price: 0.95}
    expect: [accepted: {id: s2}]
