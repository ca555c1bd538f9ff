# Publishes the playground, the manual and the API reference on GitHub Pages.
# It runs only where the repository variable PAGES is "true". In the repository's settings, the source of Pages must be "GitHub Actions".
name: Pages
on:
  push:
    branches: [main]
  workflow_dispatch:
concurrency: pages
permissions: {}
jobs:
  build:
    if: vars.PAGES == 'true'
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@fbc6f3992d24b796d5a048ff273f7fcc4a7b6c09 # v5.1.0
        with:
          persist-credentials: false
      - uses: actions/setup-node@a0853c24544627f65ddf259abe73b1d18a591444 # v5.0.0
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm install --global "$(node -p "require('./package.json').packageManager")"
      - run: pnpm install --frozen-lockfile --ignore-scripts
      - run: pnpm site
      # The runner has Chrome, so a playground that does not work is not published.
      - run: pnpm exec vitest run packages/playground
      - uses: actions/upload-pages-artifact@fc324d3547104276b827a68afc52ff2a11cc49c9 # v5.0.0
        with:
          path: packages/playground/dist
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
        uses: actions/deploy-pages@cd2ce8fcbc39b97be8ca5fce6e763baed58fa128 # v5.0.0
