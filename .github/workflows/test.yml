name: The README's two commands

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  start-and-test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - name: npm start, until it serves the page
        run: node --test tests/install/start.test.js
      - run: npm test
