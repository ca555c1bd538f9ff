# Leak: a running app hides the track within five blocks of a point that is up to three from home, but its odometer counts
# the hidden part. A track that first shows at 3 blocks began three blocks away in a straight line: four homes at most.
name: Privacy zone with an odometer
constants: { ZONE: 5, SHIFT: 3 }
types: { Block: 0..99 }
events:
  hiddenStep: { east: Block, north: Block }
  point: { east: Block, north: Block, blocks: nat }
  finish: { blocks: nat }
variables: { homeX: 10..89, homeY: 10..89, zoneX: Block, zoneY: Block, x: Block, y: Block, odometer: nat }
initially: >-
  x == homeX and y == homeY and odometer == 0 and abs(zoneX - homeX) <= SHIFT and abs(zoneY - homeY) <= SHIFT
initial: running
transitions:
  - from: running
    to: running
    event: hiddenStep
    guard: abs(east - x) + abs(north - y) == 1 and max(abs(east - zoneX), abs(north - zoneY)) <= ZONE
    update: { x: east, y: north, odometer: odometer + 1 }
  - from: running
    to: running
    event: point
    guard: >-
      abs(east - x) + abs(north - y) == 1 and max(abs(east - zoneX), abs(north - zoneY)) > ZONE and
      blocks == odometer + 1
    update: { x: east, y: north, odometer: blocks }
  - from: running
    to: running
    event: finish
    guard: x == homeX and y == homeY and odometer > 0 and blocks == odometer
    update: { odometer: 0 }
observer: { events: [point, finish], params: { hiddenStep.east: false, hiddenStep.north: false } }
checks: { property: anonymity, secretValue: [homeX, homeY], k: 9, expect: leak }
