title: A balance inside the range rests, one at its limit does not, and with no offer there is no range (R3, R8)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - order: {port: AFIX, id: free, side: buy, qty: 1, price: 1.50}
    expect: [accepted: {id: free}]
  - cancel: {port: AFIX, id: free}
  - order: {port: BFIX, id: s1, side: sell, qty: 1, price: 1.00}
  - order: {port: AFIX, id: at, side: buy, qty: 3, price: 1.15}
    expect: {cancelled: [{qty: 2, reason: trade-range}]}
  - order: {port: BFIX, id: s2, side: sell, qty: 1, price: 1.00}
  - order: {port: AFIX, id: inside, side: buy, qty: 3, price: 1.10}
    expect: {cancelled: []}
  - order: {port: BFIX, id: s3, side: sell, qty: 1, price: 1.20}
  - replace: {port: AFIX, id: inside, newId: far, qty: 3, price: 1.40}
    expect:
      - replaced: {reference: 1.20, rangeLimit: 1.35}
      - traded: {price: 1.20}
      - cancelled: {id: far, qty: 1, reason: trade-range}
