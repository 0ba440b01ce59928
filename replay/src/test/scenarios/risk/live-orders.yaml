title: A member that has all the live orders it may must cancel one to enter another
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - defineMember: {name: BRAVO, clearing: CLEARB, maxOrders: 2}
  - order: {port: BFIX, id: one, side: buy, qty: 1, price: 1.00}
  - order: {port: BOTTO, id: two, side: buy, qty: 1, price: 1.00}
  - restart: {}
  - order: {port: BFIXN, id: three, side: buy, qty: 1, price: 1.00}
    expect: {rejected: [{reason: too-many-orders}]}
  - order: {port: AFIX, id: other, side: buy, qty: 1, price: 1.00}
    expect: {accepted: [{id: other}]}
  - cancel: {port: BFIX, id: one}
  - order: {port: BFIXN, id: three, side: buy, qty: 1, price: 1.00}
    expect: {accepted: [{id: three}]}
