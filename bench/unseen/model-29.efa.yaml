# Opaque: the shop shows its stock only up to 10, and sells at most 5 at a time. A shop with little stock can, by unseen
# sales and deliveries, hold any number up to 20 before each visit, and so show whatever an overstocked shop does.
name: Capped stock counter
constants: { CAP: 10, REORDER: 20, PALLET: 48 }
events:
  view: { shown: 0..CAP }
  buy: { items: 1..5, accepted: bool }
  otherSale: { items: 1..5 }
  delivery: {}
variables: { stock: nat }
initial: open
transitions:
  - { from: open, to: open, event: view, guard: 'shown == min(stock, CAP)' }
  - { from: open, to: open, event: buy, guard: accepted and items <= stock, update: { stock: stock - items } }
  - { from: open, to: open, event: buy, guard: not accepted and items > stock }
  - { from: open, to: open, event: otherSale, guard: items <= stock, update: { stock: stock - items } }
  - { from: open, to: open, event: delivery, guard: stock < REORDER, update: { stock: stock + PALLET } }
observer: { events: [view, buy], params: { otherSale.items: false } }
checks: { property: initial-state, secretWhen: stock >= 1000, nonSecretWhen: stock < 100 }
