title: Market, IOC and FOK orders never rest, and a FOK fills whole or not at all
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - order: {port: AFIX, id: m0, side: sell, qty: 3}
    expect: [accepted: {id: m0}, cancelled: {id: m0, qty: 3, reason: ioc}]
  - order: {port: BFIX, id: b1, side: buy, qty: 5, price: 1.00}
  - order: {port: BFIX, id: b2, side: buy, qty: 5, price: 0.95}
  - order: {port: AFIX, id: f1, side: sell, qty: 11, price: 0.95, tif: fok}
    expect: [accepted: {id: f1}, cancelled: {id: f1, qty: 11, reason: ioc}]
  - order: {port: AFIX, id: f2, side: sell, qty: 7, price: 0.95, tif: fok}
    expect: [accepted: {id: f2}, traded: {price: 1.00, qty: 5}, traded: {price: 0.95, qty: 2}]
  - order: {port: AFIX, id: m1, side: sell, qty: 3}
    expect: [accepted: {id: m1}, traded: {price: 0.95, qty: 3, buyer: b2}]
  - book: {venue: ISE, bids: [], asks: []}
