name: Canteen
events:
  order: { table: 1..2 }
  serve: { dish: [soup, stew], roll: 1..4 }
variables: { vegan: bool, monday: bool }
inputs: order.table
random: serve.roll
initial: open
transitions:
  - { from: open, to: cooking, event: order }
  - { from: cooking, to: open, event: serve, guard: dish == stew, weight: 1 }
  - { from: cooking, to: open, event: serve, guard: (dish == soup) == (vegan and monday or roll == 1), weight: 3 }
observer: { params: { serve.roll: false }, knows: monday }
checks:
  - { name: a guess, property: guessing, secretValue: vegan, within: 2, atMost: 0.6 }
  - { name: a denial, property: deniability, secretValue: vegan, within: 2, ratio: 2 }
  - { name: a weak denial, property: deniability, secretValue: vegan, within: 2, ratio: 5 }
