# Builds a release for a tag, and leaves it as a draft. docs/releasing.md describes the steps.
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

env:
  ORIFMT_REPOSITORY: ${{ github.server_url }}/${{ github.repository }}
  # Empty in a run that was started by hand on a branch. Such a run builds everything and publishes nothing.
  TAG: ${{ github.ref_type == 'tag' && github.ref_name || '' }}

jobs:
  tag:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - name: Refuse a tag that is not the version in the pom
        run: release/version "$TAG"

  other-systems:
    needs: tag
    strategy:
      fail-fast: false
      matrix:
        # The older of the current Ubuntus, since an executable may need a glibc as new as the one that it was built on.
        runner: [ubuntu-24.04-arm, macos-15]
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
      - name: Build the executable, and run cli's tests on it
        run: mvn -B -Pnative -pl cli -am verify
      - uses: actions/upload-artifact@v4
        with:
          name: executable-${{ matrix.runner }}
          path: cli/target/orifmt-*-arm64.tar.gz
          if-no-files-found: error

  build:
    needs: [tag, other-systems]
    # A system whose job failed gets no executable, and install.sh gives its users the JVM archive.
    if: ${{ !cancelled() && needs.tag.result == 'success' }}
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - name: Get the JDK for the image builder
        id: builder
        uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: '25.0.3'
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: '17'
      - uses: actions/setup-node@v5
        with:
          node-version: '20'
      - uses: actions/download-artifact@v4
        with:
          pattern: executable-*
          merge-multiple: true
          path: ${{ runner.temp }}/executables
      - name: Build the release
        env:
          JAVA25_HOME: ${{ steps.builder.outputs.path }}
        run: |
          shopt -s nullglob
          release/build --tag "$TAG" "$RUNNER_TEMP"/executables/*.tar.gz
      - name: Try its files
        env:
          RELEASE: target/release
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq busybox
          .ci/release
          .ci/native
          JAVA17_HOME=$JAVA_HOME .ci/install
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: target/release
          if-no-files-found: error

  publish:
    needs: build
    if: ${{ !cancelled() && needs.build.result == 'success' && github.ref_type == 'tag' }}
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: release
          path: release
      - name: Make a draft release
        env:
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}
        run: |
          {
            echo '```sh'
            echo "curl -fsSL $ORIFMT_REPOSITORY/releases/download/$TAG/install.sh | sh"
            echo '```'
            echo 'SOURCE-OFFER.txt names and offers the source of the GPL parts of the executables.'
          } > notes.md
          gh release create "$TAG" --draft --verify-tag --notes-file notes.md release/*
