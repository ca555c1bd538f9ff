# Keeps a version pull request open while there are changesets. Merging it publishes the packages and tags the action.
# It needs the secret NPM_TOKEN, and runs only where the repository variable RELEASE is "true".
name: Release
on:
  push:
    branches: [main]
concurrency: release
permissions:
  contents: write
  pull-requests: write
  id-token: write
jobs:
  release:
    if: vars.RELEASE == 'true'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: bash .ci/run
      - id: changesets
        uses: changesets/action@v1
        with:
          version: pnpm changeset version
          publish: bash scripts/publish.sh
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
          NPM_CONFIG_PROVENANCE: 'true'
      - if: steps.changesets.outputs.published == 'true'
        run: |
          git config user.name 'github-actions[bot]'
          git config user.email '41898282+github-actions[bot]@users.noreply.github.com'
          tags=$(bash scripts/tag-action.sh)
          read -r exact major <<< "$tags"
          git push origin "refs/tags/$exact" "+refs/tags/$major"
