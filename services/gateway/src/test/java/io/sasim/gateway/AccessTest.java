package io.sasim.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccessTest {
    private static final String LIST = "GET /api/v1/fabrics";

    private static TestGateway open;
    private static TestGateway locked;

    @BeforeAll
    static void start() {
        GatewaySettings settings =
                GatewaySettings.defaults().withAllowedHosts(List.of("ci.example.org", "*.lab.example.org"));
        open = new TestGateway(settings, TestGateway.NO_DEVICES);
        locked = new TestGateway(GatewaySettings.defaults().withToken("s3cret"), TestGateway.NO_DEVICES);
    }

    @AfterAll
    static void stop() {
        open.close();
        locked.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "localhost:8080",
                "127.0.0.1:49153",
                "[::1]:8080",
                "172.17.0.2",
                "sasim:8080",
                "SASIM",
                "sasim_gateway_1:8080",
                "sas_sim",
                "host.docker.internal:32768",
                "sasim.ci.svc.cluster.local",
                "ci.example.org:443",
                "a.lab.example.org",
                "localhost."
            })
    void addressesAliasesAndListedNamesAreServed(String host) {
        assertThat(open.send(LIST, "Host: " + host).outcome()).isEqualTo("200");
        assertThat(open.send(LIST, "Host: " + host, "Origin: http://" + host).outcome())
                .isEqualTo("200");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pages.example.com",
                "localhost.example.com:8080",
                "127.0.0.1.example.com",
                "xlab.example.org",
                "a_b.example.com"
            })
    void aNameThatAnyoneCouldRegisterIsRefused(String host) {
        assertThat(open.send(LIST, "Host: " + host).outcome()).isEqualTo("403 HOST_NOT_ALLOWED");
        assertThat(open.send("GET /actuator/health", "Host: " + host).outcome()).isEqualTo("200");
        assertThat(locked.send(LIST, "Host: " + host, "Authorization: Bearer s3cret")
                        .outcome())
                .isEqualTo("200");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Origin: https://pages.example.com",
                "Origin: http://localhost:3000",
                "Origin: null",
                "Sec-Fetch-Site: cross-site",
                "Sec-Fetch-Site: same-site"
            })
    void anotherSitesPageCreatesNothing(String header) {
        assertThat(open.send("POST /api/v1/fabrics?preset=dual-path", "Host: localhost:8080", header)
                        .outcome())
                .isEqualTo("403 ORIGIN_NOT_ALLOWED");
        assertThat(open.send(LIST).json().get("fabrics")).isEmpty();
    }

    @Test
    void aLinkFromAnotherSiteMayOpenAPageButNoRoute() {
        String[] link = {"Sec-Fetch-Site: cross-site", "Sec-Fetch-Dest: document"};
        assertThat(open.send("GET /swagger-ui.html", link).status()).isEqualTo(302);
        assertThat(open.send(LIST, link).outcome()).isEqualTo("403 ORIGIN_NOT_ALLOWED");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/page/../api/v1/presets",
                "/api/v1/presets",
                "/v3/api-docs",
                "/swagger-ui/index.html",
                "/actuator/metrics",
                "/actuator/health/../metrics",
                "/nothing"
            })
    void everyRouteButHealthAndThePageNeedsTheToken(String path) {
        assertThat(locked.send("GET " + path).outcome()).isEqualTo("401 UNAUTHORIZED");
        assertThat(locked.send("GET " + path, "Authorization: Bearer s3cre").outcome())
                .isEqualTo("401 UNAUTHORIZED");
        assertThat(locked.send("GET /actuator/health").outcome()).isEqualTo("200");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/page/main.js", "/page/map/map.css", "/page/d3.js"})
    void thePagesOwnFilesNeedNoTokenAndForbidAllOtherSources(String path) {
        assertThat(locked.send("GET " + path).outcome()).isEqualTo("200");
        assertThat(locked.send("GET " + path).head()).contains("Content-Security-Policy: default-src 'none';");
    }

    @Test
    void aBrowserIsAskedForTheTokenAsAPassword() {
        String credentials = Base64.getEncoder().encodeToString("anyone:s3cret".getBytes(StandardCharsets.UTF_8));
        assertThat(locked.send(LIST).head()).contains("WWW-Authenticate: Bearer");
        assertThat(locked.send(LIST, "Accept: text/html").head()).contains("WWW-Authenticate: Basic");
        assertThat(locked.send(LIST, "Authorization: Basic " + credentials).outcome())
                .isEqualTo("200");
        assertThat(locked.send(LIST, "Authorization: Basic !").outcome()).isEqualTo("401 UNAUTHORIZED");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            GET /page/missing.js;              404 NO_SUCH_ROUTE
            GET /page/../contract/prose.yaml;  404 NO_SUCH_ROUTE
            GET /h2-console;                   404 NO_SUCH_ROUTE
            GET /actuator/env;                 404 NO_SUCH_ROUTE
            GET /actuator/heapdump;            404 NO_SUCH_ROUTE
            GET /actuator/metrics/nothing;     404 NOT_FOUND
            GET /pom.xml;                      404 NO_SUCH_ROUTE
            GET /api/v1/fabrics/a|b;           400 BAD_INPUT
            GET /api/v1/fabrics/a%2Fb;         400 BAD_INPUT
            GET /api/v1/fabrics/%zz;           400 BAD_INPUT
            GET /api/v1/fabrics?a=%zz;         400 BAD_INPUT
            TRACE /api/v1/fabrics;             405 METHOD_NOT_ALLOWED
            PATCH /api/v1/fabrics;             405 METHOD_NOT_ALLOWED
            BREW /api/v1/fabrics;              405 METHOD_NOT_ALLOWED
            """)
    void whatIsNoRouteGetsAProblemDocument(String line, String outcome) {
        assertThat(open.send(line).outcome()).isEqualTo(outcome);
    }

    @Test
    void anOversizedHeaderGetsAProblemDocument() {
        assertThat(open.send(LIST, "Cookie: " + "a".repeat(9000)).outcome()).isEqualTo("400 BAD_INPUT");
    }

    @Test
    void loopbackNeedsNoWarning() {
        assertThat(open.gateway().url()).startsWith("http://127.0.0.1:");
        assertThat(open.gateway().warnings()).isEmpty();
    }
}
