title: Removal takes earlier sessions' orders and responses too, and blocks nothing (L3, L13)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - login: {port: AOTTO}
  - order: {port: AOTTO, id: old, side: buy, qty: 1, price: 0.90}
  - logout: {port: AOTTO}
  - login: {port: AOTTO}
  - order: {port: AFIX, identifier: ALFA, id: other, side: buy, qty: 2, price: 0.90}
  - awayQuote: {market: BATS, ask: 1.00, askQty: 5}
  - order: {port: BFIX, id: b, side: buy, qty: 5, price: 1.00}
  - response: {port: AOTTO, id: r, auction: 1, qty: 5, price: 1.00}
  - drop: {port: AOTTO}
    expect:
      - loggedOff: {reason: dropped}
      - cancelled: {id: old, reason: disconnect}
      - cancelled: {id: r, reason: disconnect}
  - drop: {port: AOTTO}
    expect: []
  - login: {port: AOTTO}
  - order: {port: AOTTO, id: new, side: buy, qty: 1, price: 0.90}
    expect: [accepted: {id: new}]
