title: A lost SQF port's response to a Facilitation goes, and its response to a PIM stays
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - facilitation: {port: AFIX, id: a, counterId: a-counter, side: buy, qty: 50, price: 1.30}
  - pim: {port: AFIX, id: p, counterId: p-counter, side: buy, qty: 10, price: 1.30}
  - response: {port: RSQF, id: gone, auction: 1, qty: 50, price: 1.25}
  - response: {port: RSQF, id: kept, auction: 2, qty: 10, price: 1.25}
  - drop: {port: RSQF}
    expect:
      cancelled: [{id: gone, reason: disconnect}]
  - wait: 100ms
    expect:
      traded: [{seller: a-counter, qty: 50}, {seller: kept, qty: 10}]
