name: vending
constants: { PRICE: 3 }
types: { Coin: 1..5 }
events: { pay: { coin: Coin }, weigh: {}, serve: { drink: [tea, soup] } }
variables: { paid: 0..5 }
initially: paid == 0
components:
  till:
    initial: idle
    transitions:
      - { from: idle, to: busy, event: pay, update: { paid: coin } }
      - { from: busy, to: rich, event: weigh, guard: paid > PRICE }
      - { from: busy, to: poor, event: weigh, guard: paid <= PRICE }
      - { from: rich, to: idle, event: serve }
      - { from: poor, to: idle, event: serve, guard: drink == tea }
  tap:
    initial: dry
    transitions:
      - { from: dry, to: dry, event: serve }
observer: { events: [pay, serve], params: { pay.coin: false } }
checks:
  - { name: now, property: current-state, secret: { till: rich } }
  - { name: later, property: k-step, k: 1, secret: { till: rich }, nonSecret: { till: poor }, expect: leak }
