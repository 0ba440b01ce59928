title: A close that has had no tick comes before the next order
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - defineVenue: {name: ISE, rulebook: ise, zone: America/New_York, preOpen: 7h, open: 570m, close: 16h}
  - order: {port: BFIX, id: s, side: sell, qty: 5, price: 1.20}
  - at: 2030-01-07T21:00:00.001Z
    order: {port: AFIX, id: b, side: buy, qty: 5, price: 1.20}
    expect:
      cancelled: [{id: s, reason: expired}]
      rejected: [{id: b, reason: wrong-phase}]
