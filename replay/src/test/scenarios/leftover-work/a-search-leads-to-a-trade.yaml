title: Work that begins with a search trades something at every tick, however much the search costs (V11)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - restart: {steps: 1}
  - order: {port: AFIX, id: s1, side: sell, qty: 15, price: 1.00}
  - order: {port: AFIX, id: s2, side: sell, qty: 15, price: 1.00}
  - order: {port: AFIX, id: s3, side: sell, qty: 15, price: 1.05}
  - order: {port: AFIX, id: s4, side: sell, qty: 15, price: 1.05}
  - order: {port: BFIX, id: block, side: buy, qty: 59, price: 1.05, block: true}
  - wait: 200ms
    expect:
      traded:
        - {seller: s1, qty: 15, price: 1.05}
        - {seller: s2, qty: 15, price: 1.05}
        - {seller: s3, qty: 15, price: 1.05}
        - {seller: s4, qty: 14, price: 1.05}
