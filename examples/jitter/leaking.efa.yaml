# Hashing a member's password takes 2 ms, and up to 38 ms of jitter are meant to hide that. One login tells little, but the
# intruder can log in many times and average the jitter away.
events:
  login: { ms: 0..50, queue: 0..19, sleep: 0..19 }
variables: { member: bool }
inputs: login
random: [login.queue, login.sleep]
initial: up
transitions:
  - { from: up, to: up, event: login, guard: ms == 10 + (if member then 2 else 0) + queue + sleep }
observer:
  params: { login.queue: false, login.sleep: false }
checks:
  - name: 100 logins do not tell who has an account
    property: guessing
    secretValue: member
    within: 100
    atMost: 0.6
    expect: leak
