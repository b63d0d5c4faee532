# The tests that need no rig, beside a current Mercurial. `.ci/run` has the rest, on Debian.
name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      # The manual and the hg extensions are compared byte for byte.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
        with:
          # Some tests build an earlier release.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: actions/setup-python@v5
        with:
          python-version: "3.13"
      - run: pip install mercurial hg-evolve
      - run: npx -y pnpm@10 install --frozen-lockfile
      - run: npx -y pnpm@10 test packages/ test/project/ test/node/ test/hg/
        env:
          # Under CI=true, a test whose tool is missing fails. Here it is skipped with a notice.
          CI: "false"
