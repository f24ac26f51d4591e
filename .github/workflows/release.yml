# Pushing a tag such as v1.2.3 moves v1 to it, once the tests pass and dist/ is what the source builds.
name: Release

on:
  push:
    tags: ['v1.[0-9]+.[0-9]+']

permissions:
  contents: read

jobs:
  check:
    uses: ./.github/workflows/ci.yml

  move-tag:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - name: The tag must be the package's version
        run: test "$GITHUB_REF_NAME" = "v$(jq -r .version package.json)"
      - run: git push --force origin HEAD:refs/tags/v1
