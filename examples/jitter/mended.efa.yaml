# The server takes the 2 ms for a stranger too, by hashing against a dummy. There is then nothing to average.
events:
  login: { ms: 0..50, queue: 0..19, sleep: 0..19 }
variables: { member: bool }
inputs: login
random: [login.queue, login.sleep]
initial: up
transitions:
  - { from: up, to: up, event: login, guard: ms == 12 + queue + sleep }
observer:
  params: { login.queue: false, login.sleep: false }
checks:
  - name: 100 logins do not tell who has an account
    property: guessing
    secretValue: member
    within: 100
    atMost: 0.6
