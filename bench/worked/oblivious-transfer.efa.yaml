# Opaque: the receiver gets one of the dealer's two pads, and the message that it chose comes under that pad. The other
# message comes under the pad that it never sees, and for any other value of that message some pad gives the same bits.
types: { Word: bits(32) }
events:
  deal: { which: bool, pad: Word }
  ask: { choice: bool, swap: bool }
  answer: { masked0: Word, masked1: Word }
variables: { message0: Word, message1: Word, pad0: Word, pad1: Word, dealt: bool, swapped: bool }
initial: setup
transitions:
  - { from: setup, to: ready, event: deal, guard: pad == (if which then pad1 else pad0), update: { dealt: which } }
  - { from: ready, to: asked, event: ask, guard: swap == (choice ^ dealt), update: { swapped: swap } }
  - from: asked
    to: done
    event: answer
    guard: >-
      masked0 == (message0 ^ (if swapped then pad1 else pad0)) and
      masked1 == (message1 ^ (if swapped then pad0 else pad1))
checks:
  property: noninterference
  secretValue: [message0, message1]
  mayLearn: if ask.choice then message1 else message0
