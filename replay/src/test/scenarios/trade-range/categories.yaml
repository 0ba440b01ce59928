title: Each category has its own amount, and the events say which prices applied (R1, R2)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - order: {port: BFIX, id: s1, side: sell, qty: 1, price: 1.00, series: ABC300118C00050000}
  - order: {port: BFIX, id: s2, side: sell, qty: 1, price: 1.00, series: QQQ300118C00400000}
  - order: {port: AFIX, id: b1, side: buy, qty: 2, series: ABC300118C00050000}
    expect: {cancelled: [{qty: 1, reason: trade-range, reference: 1.00, rangeLimit: 1.05}]}
  - order: {port: AFIX, id: b2, side: buy, qty: 2, series: QQQ300118C00400000}
    expect: {accepted: [{reference: 1.00, rangeLimit: 1.03}], cancelled: [{reason: trade-range}]}
