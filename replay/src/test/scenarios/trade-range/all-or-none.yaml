title: All-or-None is exempt from the range but not from away prices, and FOK from neither (R4)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - order: {port: BFIX, id: s1, side: sell, qty: 5, price: 1.00}
  - order: {port: BFIX, id: s2, side: sell, qty: 5, price: 1.30}
  - order: {port: AFIX, id: day, side: buy, qty: 10, price: 1.30, allOrNone: true}
    expect: [rejected: {reason: bad-instructions}]
  - order: {port: AFIX, id: fok, side: buy, qty: 10, price: 1.30, tif: fok}
    expect: [accepted: {}, cancelled: {qty: 10, reason: trade-range}]
  - order: {port: AFIX, id: big, side: buy, qty: 11, price: 1.30, tif: ioc, allOrNone: true}
    expect: [accepted: {}, cancelled: {qty: 11, reason: ioc}]
  - awayQuote: {market: BATS, ask: 1.25, askQty: 1}
  - order: {port: AFIX, id: aon, side: buy, qty: 10, price: 1.30, tif: ioc, allOrNone: true}
    expect: [accepted: {}, cancelled: {qty: 10, reason: trade-through}]
  - order: {port: BFIXN, id: nom, side: buy, qty: 1, price: 1.00, allOrNone: true}
    expect: [accepted: {tif: ioc}, cancelled: {reason: ioc}]
