title: A lower size keeps its place, a higher one loses it, and a total already filled cancels
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - order: {port: BFIXN, id: a, side: sell, qty: 10, price: 1.00}
  - quote: {port: MSQFN, ask: 1.00, askQty: 10}
  - order: {port: BFIXN, id: c, side: sell, qty: 10, price: 1.00}
  - replace: {port: BFIXN, id: a, newId: a2, qty: 11, price: 1.00}
    expect: [replaced: {id: a2, keptPriority: false}]
  - quote: {port: MSQFN, ask: 1.00, askQty: 4}
  - replace: {port: BFIXN, id: c, newId: c2, qty: 5, price: 1.00}
    expect: [replaced: {id: c2, keptPriority: true}]
  - order: {port: AOTTON, id: b, side: buy, qty: 12, price: 1.00}
    expect: [accepted: {id: b}, traded: {seller: 123N, qty: 4}, traded: {seller: c2, qty: 5}, traded: {seller: a2, qty: 3}]
  - replace: {port: BFIXN, id: a2, newId: a3, qty: 3, price: 1.00}
    expect: [cancelled: {id: a2, qty: 8, reason: user}]
