# Leak: textbook RSA lets the intruder multiply the plaintext by any factor, and the server tells whether the result is
# odd. The factors 2, 4, 8 and so on give the binary digits of message / modulus, and sixteen of them leave one message.
name: RSA parity oracle
constants: { MODULUS: 241 * 251, BUDGET: 64 }
events:
  submit: { factor: 2..MODULUS - 1 }
  reply: { odd: bool }
variables: { message: 1..MODULUS - 1, decrypted: 0..MODULUS - 1, queries: 0..BUDGET }
initially: decrypted == 0 and queries == 0
initial: listening
transitions:
  - from: listening
    to: checking
    event: submit
    guard: queries < BUDGET
    update: { decrypted: factor * message % MODULUS, queries: queries + 1 }
  - { from: checking, to: listening, event: reply, guard: odd == (decrypted % 2 == 1) }
checks: { property: anonymity, secretValue: message, k: 2, expect: leak }
