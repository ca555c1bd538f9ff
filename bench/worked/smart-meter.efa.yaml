# Opaque: the meter sends each half hour's total rounded up to blocks of 100 Wh, and the bill is worked out from those
# blocks and the clock. Loads that round to the same number of blocks give the same reports and the same bill.
constants:
  PRICE: { night: 1, day: 3, peak: 5 }
types:
  Period: [night, day, peak]
  Load: { heating: 0..3000, cooking: 0..2000, other: 0..1500 }
events:
  measure: { load: Load }
  report: { period: Period, blocks: nat }
  bill: { pence: nat }
variables: { slot: 0..47, wh: 0..6500, used: Period -> nat }
initially: slot == 0 and wh == 0 and all(p in Period, used[p] == 0)
initial: measuring
transitions:
  - { from: measuring, to: reporting, event: measure, update: { wh: load.heating + load.cooking + load.other } }
  - from: reporting
    to: measuring
    event: report
    guard: >-
      blocks == (wh + 99) / 100 and
      period == (if slot < 14 then night else if 32 <= slot < 38 then peak else day)
    update:
      used[period]: used[period] + blocks
      slot: (slot + 1) % 48
  - from: measuring
    to: measuring
    event: bill
    guard: slot == 0 and pence == 45 + sum(p in Period, PRICE[p] * used[p])
    update: { used: '{ night: 0, day: 0, peak: 0 }' }
observer: { params: { measure.load: false } }
checks:
  property: noninterference
  secretValue: measure.load
  mayLearn: (measure.load.heating + measure.load.cooking + measure.load.other + 99) / 100
