# Tokens count up, and the administrator's login uses one too. The gap in a visitor's tokens gives it away.
events:
  login: { token: nat }
  request: { token: nat }
  logout: {}
  adminLogin: {}
variables: { issued: nat, session: nat, adminCame: bool }
initially: issued == 0 and not adminCame
initial: out
transitions:
  - { from: out, to: in, event: login, guard: token == issued + 1, update: { issued: token, session: token } }
  - { from: in, to: in, event: request, guard: token == session }
  - { from: in, to: out, event: logout }
  - { from: out, to: out, event: adminLogin, update: { issued: issued + 1, adminCame: true } }
observer: { events: [login, request, logout] }
checks:
  - name: a visitor never learns that the administrator came
    property: current-state
    secretWhen: adminCame
    expect: leak
