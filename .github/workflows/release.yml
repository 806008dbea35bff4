# On a tag such as v2.0.0: builds everything, tries each build where it is meant to run, and publishes.
#
# CONTRIBUTING.md has the settings that the repository needs, and the first release to npm.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

env:
  DENO_VERSION: 2.9.6

defaults:
  run:
    shell: bash

jobs:
  checks:
    uses: ./.github/workflows/checks.yml

  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: denoland/setup-deno@v2
        with:
          deno-version: ${{ env.DENO_VERSION }}
      - name: The tag is the program's version
        run: test "$(deno run -A cli/main.ts --version)" = "gui-image-studio ${GITHUB_REF_NAME#v}"
      - run: deno task compile all
      - run: |
          # npm accepts a trusted publisher only for a package that names its repository.
          npm pkg set "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
          deno task pack:npm
      - run: deno task build:wheel
      - uses: actions/upload-artifact@v7
        with:
          name: packages
          path: |
            dist/gui-image-studio-*
            dist/gui_image_studio-*
            dist/SHA256SUMS

  binaries:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: linux-x64, runner: ubuntu-latest }
          - { system: linux-arm64, runner: ubuntu-24.04-arm }
          - { system: macos-x64, runner: macos-15-intel }
          - { system: macos-arm64, runner: macos-latest }
          - { system: windows-x64, runner: windows-latest }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      - uses: denoland/setup-deno@v2
        with:
          deno-version: ${{ env.DENO_VERSION }}
      - uses: actions/download-artifact@v8
        with: { name: packages, path: dist }
      - if: runner.os != 'Windows'
        run: |
          tar -xzf dist/gui-image-studio-${{ matrix.system }}.tar.gz -C dist
          deno task smoke ${{ runner.os == 'macOS' && '--window' || '' }} dist/gui-image-studio
      - if: runner.os == 'Windows'
        run: |
          unzip dist/gui-image-studio-${{ matrix.system }}.zip -d dist
          deno task smoke --window dist/gui-image-studio.exe

  npm:
    needs: build
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: denoland/setup-deno@v2
        with:
          deno-version: ${{ env.DENO_VERSION }}
      - uses: actions/setup-node@v6
        with: { node-version: 20 }
      - uses: actions/download-artifact@v8
        with: { name: packages, path: dist }
      - run: npm install --global ./dist/*.tgz && deno task smoke gui-image-studio

  wheel:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      - uses: denoland/setup-deno@v2
        with:
          deno-version: ${{ env.DENO_VERSION }}
      - uses: actions/setup-python@v6
        with: { python-version: "3.10" }
      - uses: actions/download-artifact@v8
        with: { name: packages, path: dist }
      - run: pip install dist/*.whl
      # The checks open the window on Linux.
      - run: deno task smoke ${{ runner.os != 'Linux' && '--window' || '' }} gui-image-studio
      - run: python tests/shipping/build_script.py

  image:
    strategy:
      matrix:
        include:
          - { arch: amd64, runner: ubuntu-latest }
          - { arch: arm64, runner: ubuntu-24.04-arm }
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v5
      - uses: denoland/setup-deno@v2
        with:
          deno-version: ${{ env.DENO_VERSION }}
      - run: docker build --tag image:${{ matrix.arch }} .
      - run: >
          deno task smoke --no-designer docker run --rm --network none --user "$(id -u):$(id -g)"
          --volume '{folder}:/workspace' image:${{ matrix.arch }}
      - name: A long name is its command
        run: >
          docker run --rm --entrypoint gui-image-studio-generate image:${{ matrix.arch }} --help
          | grep 'Usage: gui-image-studio-generate'
      - run: docker save --output image-${{ matrix.arch }}.tar image:${{ matrix.arch }}
      - uses: actions/upload-artifact@v7
        with:
          name: image-${{ matrix.arch }}
          path: image-${{ matrix.arch }}.tar

  # One job for each place. None waits for another, and a failed one can be run again alone.
  publish-npm:
    needs: [checks, npm]
    runs-on: ubuntu-latest
    permissions:
      id-token: write
    steps:
      - uses: actions/download-artifact@v8
        with: { name: packages }
      # Trusted publishing needs npm 11.5.1, which Node 24 brings.
      - uses: actions/setup-node@v6
        with: { node-version: 24 }
      # npm takes a trusted publisher only for a package that exists, so a person publishes the first.
      - run: |
          if npm view gui-image-studio version; then
            npm publish ./*.tgz
          else
            echo "::error::npm has no such package yet. Publish the release's .tgz by hand."
            exit 1
          fi

  publish-image:
    needs: [checks, image]
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@v8
        with: { pattern: "image-*", merge-multiple: true }
      - uses: docker/login-action@v4
        with:
          username: ${{ vars.DOCKER_USER }}
          password: ${{ secrets.DOCKER_TOKEN }}
      - name: Image
        env:
          IMAGE: ${{ vars.DOCKER_IMAGE }}
        run: |
          tag=$IMAGE:${GITHUB_REF_NAME#v}
          for arch in amd64 arm64; do
            docker load --input "image-$arch.tar"
            docker tag "image:$arch" "$tag-$arch"
            docker push "$tag-$arch"
          done
          docker buildx imagetools create --tag "$tag" --tag "$IMAGE:latest" "$tag-amd64" "$tag-arm64"

  publish-release:
    needs: [checks, binaries, npm, wheel]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with: { name: packages }
      # The name on PyPI belongs to the original, so the wheel is a file of the release.
      - env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: >
          gh release create "$GITHUB_REF_NAME" --generate-notes
          ./*.tar.gz ./*.zip ./*.whl ./*.tgz SHA256SUMS
