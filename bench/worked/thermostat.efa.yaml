# Opaque: the supplier sees the weather and when the boiler runs. People add 0.1 to 0.3 degrees a step and draw the blinds,
# so that the sun adds at most 0.2. In an empty house the sun alone can add any such total, and the room is just as warm.
constants: { TARGET: 20, BOILER: 2.5 }
events:
  step: { outside: real, heating: bool, sun: real, people: real }
  arrive: {}
  leave: {}
variables: { room: real }
initially: 15 <= room <= 22
initial: empty
transitions:
  - from: empty
    to: empty
    event: step
    guard: -10 <= outside <= 25 and heating == (room < TARGET) and 0 <= sun <= 0.5 and people == 0
    update:
      room: room + (outside - room) / 10 + sun + (if heating then BOILER else 0)
  - from: occupied
    to: occupied
    event: step
    guard: -10 <= outside <= 25 and heating == (room < TARGET) and 0 <= sun <= 0.2 and 0.1 <= people <= 0.3
    update:
      room: room + (outside - room) / 10 + sun + people + (if heating then BOILER else 0)
  - { from: empty, to: occupied, event: arrive }
  - { from: occupied, to: empty, event: leave }
observer: { events: step, params: { step.sun: false, step.people: false } }
checks: { property: strong-infinite-step, secret: occupied }
