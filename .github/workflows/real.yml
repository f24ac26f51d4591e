# What the test suite can only try against stand-ins: a real k6, and the action on GitHub itself.
name: Real k6 and GitHub

on:
  pull_request:
  workflow_dispatch:
  schedule:
    - cron: '17 4 * * 1'

permissions:
  contents: read

jobs:
  conformance:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        k6: ['1.8.3', '2.4.0', '']
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - uses: grafana/setup-k6-action@v1
        with:
          k6-version: ${{ matrix.k6 }}
      # Without k6 the suite would skip its real half and pass.
      - run: k6 version
      - run: npm test -- k6-conformance

  action:
    runs-on: ${{ matrix.os }}
    permissions:
      contents: read
      pull-requests: write
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - uses: ./
        with:
          working-directory: examples/shop
          name: shop on ${{ matrix.os }}
