title: "On OTTO an opening-only order is replaced with the time in force IOC, and stays opening-only"
exchange:
  venues:
    ISE: {rulebook: ise}
  classes:
    XYZ: {ticks: non-penny, series: [XYZ300118C00100000]}
  members:
    ALPHA:
      mnemonics: {ALFA: [ISE]}
      ports:
        AFIX: {protocol: fix, venue: ISE, identifiers: [ALFA]}
        AOTTO: {protocol: otto, venue: ISE, identifiers: [ALFA]}
series: XYZ300118C00100000
phase: pre-open
steps:
  - order: {port: AOTTO, id: o1, side: buy, qty: 10, price: 1.00, tif: opg}
  - replace: {port: AOTTO, id: o1, newId: o2, qty: 5, price: 1.00, tif: ioc}
    expect:
      replaced: [{id: o2, qty: 5, tif: opg}]
  - order: {port: AFIX, id: f1, side: buy, qty: 10, price: 1.00, tif: opg}
  - replace: {port: AFIX, id: f1, newId: f2, qty: 5, price: 1.00, tif: ioc}
    expect:
      rejected: [{reason: wrong-phase}]
