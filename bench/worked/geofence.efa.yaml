# Opaque: the app says only whether the phone is inside a square around home. The same walk with east and west swapped
# gives the same reports, and it is west of home whenever the real walk is at the clinic.
constants: { FENCE: 100, PACE: 80 }
events:
  walk: { dx: real, dy: real }
  report: { inside: bool }
variables: { east: real, north: real }
initially: east == 0 and north == 0
initial: moving
transitions:
  - from: moving
    to: due
    event: walk
    guard: abs(dx) + abs(dy) <= PACE
    update: { east: east + dx, north: north + dy }
  - from: due
    to: moving
    event: report
    guard: inside == (abs(east) <= FENCE and abs(north) <= FENCE)
observer: { params: { walk.dx: false, walk.dy: false } }
checks: { property: infinite-step, secretWhen: 300 <= east <= 320 and 40 <= north <= 60 }
