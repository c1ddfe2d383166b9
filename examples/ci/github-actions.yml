# A GitHub Actions job that runs tests in any language against sasim.
# Set the variable SASIM_ARCHIVE to wherever you keep cli/target/sasim-0.1.0.tar.gz, and put your own tests in the last step.
name: Storage tests
on: [push, pull_request]

jobs:
  fail-over:
    runs-on: ubuntu-latest
    env:
      SASIM_ARCHIVE: ${{ vars.SASIM_ARCHIVE }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - name: Install sasim
        run: |
          mkdir "$RUNNER_TEMP/sasim"
          curl -fsSL "$SASIM_ARCHIVE" | tar -xz -C "$RUNNER_TEMP/sasim" --strip-components=1
          echo "$RUNNER_TEMP/sasim/bin" >> "$GITHUB_PATH"
      - name: Start sasim
        run: |
          sasim serve --port 0 > "$RUNNER_TEMP/sasim.out" &
          server=$!
          until url=$(grep -so 'http://[^ ]*' "$RUNNER_TEMP/sasim.out"); do kill -0 $server; sleep 0.2; done
          echo "SASIM_URL=$url" >> "$GITHUB_ENV"
      - name: Test
        run: python3 examples/python/failover.py
