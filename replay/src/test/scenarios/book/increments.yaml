title: ISE refuses a price off the increment, while NOM takes pennies and shows them rounded
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - order: {port: AFIX, id: a, side: buy, qty: 1, price: 3.05}
    expect: [rejected: {reason: bad-price}]
  - order: {port: AFIX, id: a, side: buy, qty: 1, price: 3.01, series: ABC300118C00050000}
    expect: [rejected: {reason: bad-price}]
  - order: {port: AFIX, id: a, side: buy, qty: 1, price: 3.01, series: QQQ300118C00400000}
    expect: [accepted: {id: a}]
  - order: {port: BFIXN, id: b, side: buy, qty: 5, price: 1.02}
  - order: {port: BFIXN, id: s, side: sell, qty: 5, price: 1.03}
  - book: {venue: NOM, bids: [[1.00, 5]], asks: [[1.05, 5]]}
  - order: {port: AOTTON, id: t, side: sell, qty: 1, price: 1.00}
    expect: {traded: [{price: 1.02}]}
