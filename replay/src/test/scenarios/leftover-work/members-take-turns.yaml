title: One member's leftover work does not keep another's waiting (V11)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - restart: {steps: 2}
  - order: {port: AFIX, id: s1, side: sell, qty: 1, price: 1.00, capacity: firm}
  - order: {port: AFIX, id: s2, side: sell, qty: 1, price: 1.00, capacity: firm}
  - order: {port: AFIX, id: s3, side: sell, qty: 1, price: 1.00, capacity: firm}
  - order: {port: AFIX, id: s4, side: sell, qty: 1, price: 1.00, capacity: firm}
  - order: {port: AFIX, id: s5, side: sell, qty: 1, price: 1.00, capacity: firm}
  - order: {port: AFIX, id: s6, side: sell, qty: 1, price: 1.00, capacity: firm}
  - order: {port: AFIX, id: s7, side: sell, qty: 1, price: 1.00, capacity: firm}
  - order: {port: AFIX, id: s8, side: sell, qty: 1, price: 1.00, capacity: firm}
  - order: {port: AFIX, id: s9, side: sell, qty: 1, price: 1.00, capacity: firm}
  - order: {port: AKEEP, id: p1, series: XYZ300118P00100000, side: sell, qty: 1, price: 1.00}
  - order: {port: AKEEP, id: p2, series: XYZ300118P00100000, side: sell, qty: 1, price: 1.00}
  - order: {port: AKEEP, id: p3, series: XYZ300118P00100000, side: sell, qty: 1, price: 1.00}
  - order: {port: AKEEP, id: p4, series: XYZ300118P00100000, side: sell, qty: 1, price: 1.00}
  - order: {port: BFIX, id: large, side: buy, qty: 9, price: 1.00}
  - order: {port: MOTTO, id: small, series: XYZ300118P00100000, side: buy, qty: 4, price: 1.00}
  - tick: {due: 2030-01-01T00:00:00Z}
    expect: [traded: {buyer: large, seller: s4}]
  - tick: {due: 2030-01-01T00:00:00Z}
    expect: [traded: {buyer: small, seller: p4}]
  - tick: {due: 2030-01-01T00:00:00Z}
    expect: [traded: {buyer: large, seller: s5}]
