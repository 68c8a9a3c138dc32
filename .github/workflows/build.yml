# This workflow has not been run. It only calls commands that are run on Debian 12.
name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  # The steps of .ci/run. The real data is not in this repository, so the tests that need it are skipped here.
  check:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        step: [test, check, sanitize]
    steps:
      - uses: actions/checkout@v4
      - run: ./run ${{ matrix.step }}

  package:
    if: startsWith(github.ref, 'refs/tags/')
    needs: check
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 180
    steps:
      - uses: actions/checkout@v4
      - run: ./run package
      - run: ./run windows test
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          if-no-files-found: error
          path: |
            build/release/packages/*.deb
            build/windows/*-setup.exe
            build/windows/*-portable.zip
