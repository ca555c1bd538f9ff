name: Canteen
types:
  Dish: [soup, stew]
  Order: { dish: Dish, large: bool }
events:
  take: { order: Order }
  serve: { dish: Dish }
variables: { gone: set of Dish, price: Dish -> 1..2 }
initially: gone == []
initial: open
transitions:
  - { from: open, to: open, event: take, guard: 'not (order.dish in gone)', update: { gone: 'gone + [order.dish]' } }
  - { from: open, to: open, event: serve, guard: 'dish == (if stew in gone and price[soup] == 1 then soup else stew)' }
observer: { events: serve, params: { take.order: false }, knows: price }
checks:
  - { name: whether anyone came, property: noninterference, secretEvents: take }
  - { name: what they took, property: noninterference, secretValue: take.order.dish }
  - { name: how much, property: noninterference, secretValue: take.order.large }
  - { name: the cook, property: noninterference, secretValue: take.order.large, observer: { events: all }, expect: leak }
