# A GitHub Actions job for a Maven project whose tests use @WithFabric. They start their own server.
# Set the variable SASIM_CLIENTS to wherever you keep clients/archive/target/sasim-clients-0.1.0.tar.
name: Storage tests
on: [push, pull_request]

jobs:
  fail-over:
    runs-on: ubuntu-latest
    env:
      SASIM_CLIENTS: ${{ vars.SASIM_CLIENTS }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - name: Install sasim's clients
        run: |
          mkdir -p ~/.m2/repository
          curl -fsSL "$SASIM_CLIENTS" | tar -x -C ~/.m2/repository
      - name: Test
        run: mvn -B test
      - name: Keep the scenario and trace of each failed test
        if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: sasim
          path: target/sasim
