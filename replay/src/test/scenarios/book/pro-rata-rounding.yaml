title: Shares round up and are recomputed after each fill, oldest first among equals
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - order: {port: BFIX, id: a, side: buy, qty: 10, price: 1.00, capacity: firm}
  - order: {port: BFIX, id: b, side: buy, qty: 10, price: 1.00, capacity: professional}
  - order: {port: BFIX, id: c, side: buy, qty: 10, price: 1.00, capacity: broker-dealer}
  - order: {port: AFIX, id: s, side: sell, qty: 7, price: 1.00}
    expect: [accepted: {id: s}, traded: {buyer: a, qty: 3}, traded: {buyer: b, qty: 2}, traded: {buyer: c, qty: 2}]
