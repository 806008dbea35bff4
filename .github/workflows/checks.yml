name: Checks

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    # The tests use Debian's packages. WebKitGTK needs the privileges for its sandbox.
    container:
      image: node:20-bookworm
      options: --init --privileged --shm-size 1g
    steps:
      - uses: actions/checkout@v5
      - run: .ci/run
