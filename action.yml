name: efa opacity check
description: Proves that a protocol model never gives its secrets away, or annotates it with a run that does.
branding:
  icon: eye-off
  color: purple
inputs:
  models:
    description: Files, folders or globs, one a line. A line that begins with ! leaves models out. Default is every model.
    required: false
  working-directory:
    description: The folder that models starts from, relative to the workspace.
    default: .
  timeout:
    description: Seconds allowed for each check.
    default: '60'
  fail-on:
    description: What fails the step. Any of leak, unknown and invalid, or none. Finding no model always fails.
    default: leak, unknown, invalid
runs:
  using: node24
  main: packages/action/launch.js
