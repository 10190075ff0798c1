# Builds the archives for a tag, and puts them in a draft release with their checksums.
name: release
on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  native:
    strategy:
      fail-fast: false
      matrix:
        # The oldest Ubuntu, since an executable needs a glibc as new as the one that it was built on.
        runner: [ubuntu-22.04, ubuntu-22.04-arm, macos-15, windows-2022]
    runs-on: ${{ matrix.runner }}
    env:
      # The executable reads file names in the encoding of its build.
      LC_ALL: ${{ startsWith(matrix.runner, 'macos') && 'en_US.UTF-8' || 'C.UTF-8' }}
    steps:
      - uses: actions/checkout@v5
      - uses: graalvm/setup-graalvm@v1
        with:
          distribution: graalvm-community
          java-version: '25.0.2'
          github-token: ${{ github.token }}
      - run: mvn -B -Dquick -Pnative -pl cli -am package
      - name: Try it
        run: test "$(echo '@f()->int=1+2;' | cli/target/native/image/bin/orifmt -)" = '@f () -> int = 1 + 2;'
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.runner }}
          path: |
            cli/target/orifmt-*.tar.gz
            cli/target/orifmt-*.zip
          if-no-files-found: error

  jvm:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: '17'
      - run: mvn -B verify
      - uses: actions/upload-artifact@v4
        with:
          name: jvm
          path: |
            cli/target/orifmt-*.tar.gz
            cli/target/orifmt-*.zip
          if-no-files-found: error

  publish:
    if: github.ref_type == 'tag'
    needs: [native, jvm]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - name: List the checksums
        run: |
          sha256sum orifmt-* > SHA256SUMS
          { echo '```'; cat SHA256SUMS; echo '```'; } > notes.md
      - run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --notes-file notes.md orifmt-* SHA256SUMS
        env:
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}
