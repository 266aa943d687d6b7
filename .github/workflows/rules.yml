name: Rules

on: pull_request

# A pull request may come from a stranger, so this job can only read, and holds no secret.
permissions:
  contents: read

concurrency:
  group: rules-${{ github.ref }}
  cancel-in-progress: true

jobs:
  review:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      # GitHub checks out the proposal merged into its target, so HEAD^1 is the rules as they stand without it.
      - uses: actions/checkout@v5
        with:
          fetch-depth: 2
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
          cache: pip
      - name: Install
        run: python -m pip install ".[manual,excel]"
      - name: Validate the files and run their examples
        run: normavial validate
      - name: Audit the arithmetic
        if: ${{ !cancelled() }}
        run: normavial audit
      - name: Qué cambia
        if: ${{ !cancelled() }}
        run: normavial diff HEAD^1 HEAD --designs examples/designs --format markdown --lang es >> "$GITHUB_STEP_SUMMARY"
      - name: What changes
        if: ${{ !cancelled() }}
        run: normavial diff HEAD^1 HEAD --designs examples/designs --format markdown --lang en >> "$GITHUB_STEP_SUMMARY"
      - name: Build the manual
        id: manual
        if: ${{ !cancelled() }}
        run: normavial manual build --out site
      - name: Attach the manual
        if: ${{ !cancelled() && steps.manual.outcome == 'success' }}
        uses: actions/upload-artifact@v6
        with:
          name: manual
          path: site
          retention-days: 30
