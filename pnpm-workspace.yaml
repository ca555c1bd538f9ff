packages:
  - packages/*
  - examples
  - scripts

# One command is enough on a new machine: a script installs what it lacks first.
verifyDepsBeforeRun: install

# esbuild's binary comes as an optional dependency, so its install script is not needed.
ignoredBuiltDependencies:
  - esbuild
