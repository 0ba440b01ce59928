venues:
  ISE: {rulebook: ise}
classes:
  XYZ: {ticks: non-penny, series: [XYZ990116C00100000]}
members:
  ALPHA:
    mnemonics: {ALFA: [ISE]}
    ports:
      AFIX: {protocol: fix, venue: ISE, identifiers: [ALFA]}
listen: {fix: 9001, console: 8080}
users:
  ops: {role: operator}
