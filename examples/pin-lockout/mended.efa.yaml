# A made-up card number counts its failures and locks like a real one.
events:
  insert: {}
  enter: { guess: 0..9999 }
  answer: { text: [wrong, locked] }
variables: { pin: 0..9999, failures: 0..3 }
initially: failures == 0
initial: idle
transitions:
  - { from: idle, to: real, event: insert }
  - { from: real, to: refusing, event: enter, guard: guess != pin, update: { failures: 'min(failures + 1, 3)' } }
  - { from: refusing, to: real, event: answer, guard: text == (if failures == 3 then locked else wrong) }
  - { from: idle, to: fake, event: insert }
  - { from: fake, to: pretending, event: enter, update: { failures: 'min(failures + 1, 3)' } }
  - { from: pretending, to: fake, event: answer, guard: text == (if failures == 3 then locked else wrong) }
checks:
  - name: wrong PINs never show that a card exists
    property: current-state
    secret: [real, refusing]
