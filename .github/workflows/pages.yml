# Tests Framelab and publishes the site. In the repository's settings, set Pages' source to GitHub Actions.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  build:
    runs-on: ubuntu-latest
    container:
      image: debian:12 # whose packages are the tested toolchain
      options: --init --shm-size=1g
    steps:
      - uses: actions/checkout@v4
      - run: scripts/test
      - run: scripts/package
      - run: unzip -q build/package/*-web.zip -d build/pages
      - uses: actions/upload-artifact@v4
        with:
          name: framelab
          path: build/package
      - uses: actions/upload-pages-artifact@v3
        with:
          path: build/pages

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
