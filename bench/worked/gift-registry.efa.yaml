# Opaque: a reservation only moves a gift between `open` and a guest's basket, and the owner's steps depend on the union
# of them all. Leave out every reservation and release, and the owner can add, drop and view exactly the same.
types:
  Gift: 0..11
  Guest: [aunt, brother, colleague, neighbour]
events:
  add: { gift: Gift, duplicate: bool }
  drop: { gift: Gift }
  view: { list: set of Gift }
  reserve: { guest: Guest, gift: Gift }
  release: { guest: Guest, gift: Gift }
variables: { open: set of Gift, basket: Guest -> set of Gift }
initially: open == [] and all(g in Guest, basket[g] == [])
initial: up
transitions:
  - from: up
    to: up
    event: add
    guard: duplicate == (gift in open or any(g in Guest, gift in basket[g]))
    update:
      open: if duplicate then open else open + [gift]
  - from: up
    to: up
    event: drop
    update:
      open: open - [gift]
      basket[aunt]: basket[aunt] - [gift]
      basket[brother]: basket[brother] - [gift]
      basket[colleague]: basket[colleague] - [gift]
      basket[neighbour]: basket[neighbour] - [gift]
  - from: up
    to: up
    event: view
    guard: list == open + basket[aunt] + basket[brother] + basket[colleague] + basket[neighbour]
  - from: up
    to: up
    event: reserve
    guard: gift in open
    update:
      open: open - [gift]
      basket[guest]: basket[guest] + [gift]
  - from: up
    to: up
    event: release
    guard: gift in basket[guest]
    update:
      open: open + [gift]
      basket[guest]: basket[guest] - [gift]
observer:
  events: [add, drop, view]
  params: { reserve.guest: false, reserve.gift: false, release.guest: false, release.gift: false }
checks: { property: noninterference, secretEvents: [reserve, release] }
