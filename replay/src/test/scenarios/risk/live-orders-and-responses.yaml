title: A response is a live order, though one that takes the place of another needs no more room
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - defineMember: {name: BRAVO, clearing: CLEARB, maxOrders: 1}
  - awayQuote: {market: BATS, bid: 0.90, bidQty: 5, ask: 1.00, askQty: 20}
  - order: {port: AFIX, id: b, side: buy, qty: 32, price: 1.05}
  - order: {port: BFIX, id: one, side: buy, qty: 1, price: 0.50}
  - response: {port: BOTTO, id: first, auction: 1, qty: 5, price: 1.00}
    expect: [rejected: {reason: too-many-orders}]
  - cancel: {port: BFIX, id: one}
  - response: {port: BOTTO, id: first, auction: 1, qty: 5, price: 1.00}
  - response: {port: BOTTO, id: second, auction: 1, qty: 6, price: 1.00}
    expect: {accepted: [{id: second}]}
