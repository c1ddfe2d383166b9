# The image of SasimContainer, made from the bundled package so that no checkout is needed.
# Any Debian or Ubuntu images will do as bases, if the runtime has Java and a C library no older than the build's.
ARG BUILD_IMAGE=eclipse-temurin:17-jre-noble
ARG RUNTIME_IMAGE=eclipse-temurin:17-jre-noble

FROM ${BUILD_IMAGE} AS build
RUN apt-get update && apt-get install -y --no-install-recommends gcc libc6-dev
ADD sasim.tar.gz /unpacked/
RUN mv /unpacked/sasim-* /opt/sasim && sh /opt/sasim/lib/linux/build /opt/sasim/lib/linux/libsasim.so -Wno-error

FROM ${RUNTIME_IMAGE}
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl hdparm lsscsi sg3-utils smartmontools smp-utils \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --user-group --create-home sasim \
    && ln -s /opt/sasim/bin/sasim /usr/local/bin/sasim
COPY --from=build /opt/sasim /opt/sasim
USER 10001
WORKDIR /home/sasim
# One start here leaves a class-data archive, which speeds up the start of every container.
RUN timeout 300 sh -c 'until grep -qs "ready at" serve.log; do sleep 1; done' \
    | SASIM_CLASS_DATA=wait sasim serve --port 0 --stop-with-stdin > serve.log \
    && rm serve.log
EXPOSE 8080
ENTRYPOINT ["sasim"]
