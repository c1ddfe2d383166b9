# sasim and the Linux tools that it serves. By default it runs `sasim serve`; docker-compose.yml runs the five services.
# Any Debian or Ubuntu images will do as bases, if the runtime's C library is no older than the build's.
ARG BUILD_IMAGE=maven:3.9-eclipse-temurin-17-noble
ARG RUNTIME_IMAGE=eclipse-temurin:17-jre-noble

FROM ${BUILD_IMAGE} AS build
RUN apt-get update && apt-get install -y --no-install-recommends gcc libc6-dev
WORKDIR /src
COPY . .
RUN mvn -B -q -pl cli -am -Dmaven.test.skip=true -Dsasim.archive.skip=true package \
    && clients/linux/build cli/target/sasim/lib/linux/libsasim.so -Wno-error

FROM ${RUNTIME_IMAGE}
# scripts/with-docker has the same list, for its stand-in of this base.
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl hdparm lsscsi sg3-utils smartmontools smp-utils \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --user-group --create-home sasim \
    && install -d -o sasim -g sasim /var/lib/sasim \
    && ln -s /opt/sasim/bin/sasim /usr/local/bin/sasim
COPY --from=build /src/cli/target/sasim /opt/sasim

# A number, so that Kubernetes can see that it is not root.
USER 10001
WORKDIR /home/sasim
EXPOSE 8080
HEALTHCHECK --interval=2s --timeout=5s --start-period=6m --retries=5 \
    CMD ["curl", "-fsS", "--noproxy", "*", "http://127.0.0.1:8080/actuator/health"]
ENTRYPOINT ["sasim"]
CMD ["serve", "--bind", "0.0.0.0"]
