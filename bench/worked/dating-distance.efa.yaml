# Leak: the app rounds distances up to whole kilometres, but the intruder may claim to be anywhere. Cells are 100 m wide.
# "Within 1 km" from both (40, 50) and (60, 50) leaves the one cell (50, 50), where the two circles touch.
types: { Cell: 0..199 }
events:
  teleport: { toEast: Cell, toNorth: Cell }
  nearby: { km: 1..30, squared: nat }
variables: { homeEast: Cell, homeNorth: Cell, east: Cell, north: Cell }
initially: east == 0 and north == 0
initial: browsing
transitions:
  - { from: browsing, to: browsing, event: teleport, update: { east: toEast, north: toNorth } }
  - from: browsing
    to: browsing
    event: nearby
    guard: >-
      squared == (east - homeEast) * (east - homeEast) + (north - homeNorth) * (north - homeNorth) and
      squared <= 100 * km * km and (km == 1 or squared > 100 * (km - 1) * (km - 1))
observer: { params: { nearby.squared: false } }
checks: { property: anonymity, secretValue: [homeEast, homeNorth], k: 25, expect: leak }
