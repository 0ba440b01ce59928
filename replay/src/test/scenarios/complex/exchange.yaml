# The calls at 50 and 55 are A and B in docs/complex-orders.md. In XYZ an order may take only two prices of a leg.
venues:
  ISE: {rulebook: ise, tradeRange: {all-penny: 0.50}}
  NOM: {rulebook: nom}
awayMarkets: [BATS]
classes:
  ABC:
    ticks: all-penny
    series: [ABC300118C00050000, ABC300118C00055000, ABC300118C00060000, ABC300118P00050000, ABC300118P00055000, ABC300215C00050000]
  XYZ: {ticks: all-penny, priceLevels: 2, leggingLegs: 2, series: [XYZ300118C00050000, XYZ300118C00055000, XYZ300118C00060000]}
members:
  ALPHA:
    mnemonics: {ALFA: [ISE, NOM]}
    ports:
      AFIX: {protocol: fix, venue: ISE, identifiers: [ALFA], cancelOnDisconnect: true}
      ANOM: {protocol: fix, venue: NOM, identifiers: [ALFA]}
  BRAVO:
    mnemonics: {BRVO: [ISE]}
    ports:
      BFIX: {protocol: fix, venue: ISE, identifiers: [BRVO]}
  MAKER:
    badges: {123A: [ISE]}
    ports:
      MSQF: {protocol: sqf, venue: ISE, identifiers: [123A]}
      MOTTO: {protocol: otto, venue: ISE, identifiers: [123A]}
