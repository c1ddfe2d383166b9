# sasim as five services: `docker compose up --build --wait`. docs/services.md lists the variables.
name: sasim

x-service: &service
  image: ${SASIM_IMAGE:-sasim:local}
  pull_policy: never
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: [no-new-privileges:true]
  networks: [bus]
  environment: &environment
    SASIM_BROKER: tcp://broker:61616
    SASIM_BROKER_PASSWORD: ${SASIM_BROKER_PASSWORD:-}
    SASIM_JAVA_OPTS: ${SASIM_JAVA_OPTS:-}
    # A class-data archive would be lost with its container.
    SASIM_CLASS_DATA: "off"

services:
  broker:
    <<: *service
    command: service broker --broker tcp://0.0.0.0:61616 --port 8080
    environment:
      <<: *environment
      SASIM_TRACE_PASSWORD: ${SASIM_TRACE_PASSWORD:-}

  expander:
    <<: *service
    command: service expander --port 8080

  port-selector:
    <<: *service
    command: service port-selector --port 8080

  drive:
    <<: *service
    command: service drive --port 8080

  gateway:
    <<: *service
    build:
      context: .
      args:
        BUILD_IMAGE: ${SASIM_BUILD_IMAGE:-maven:3.9-eclipse-temurin-17-noble}
        RUNTIME_IMAGE: ${SASIM_RUNTIME_IMAGE:-eclipse-temurin:17-jre-noble}
    command: service gateway /etc/sasim/topology.yaml --bind 0.0.0.0 --port 8080 --data-dir /var/lib/sasim
    environment:
      <<: *environment
      SASIM_TOKEN: ${SASIM_TOKEN:-}
    networks: [bus, default]
    ports:
      - 127.0.0.1:${SASIM_PORT:-8080}:8080
    volumes:
      - type: bind
        source: ${SASIM_TOPOLOGY:-./libraries/topology/src/main/resources/io/sasim/topology/presets/dual-path.yaml}
        target: /etc/sasim/topology.yaml
        read_only: true
      - data:/var/lib/sasim

networks:
  # Only the gateway is on a network that leads anywhere else.
  bus:
    internal: true

volumes:
  data:
