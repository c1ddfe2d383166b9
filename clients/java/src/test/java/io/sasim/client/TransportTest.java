package io.sasim.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What a real server cannot be made to do on demand, from a stand-in. */
class TransportTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;

    private Sasim serve(HttpHandler handler) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().toString());
            exchange.getRequestBody().readAllBytes();
            try (exchange) {
                handler.handle(exchange);
            }
        });
        server.start();
        return Sasim.at("http://127.0.0.1:" + server.getAddress().getPort());
    }

    private static void answer(HttpExchange exchange, int status, String body) throws IOException {
        exchange.sendResponseHeaders(status, 0);
        exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void aNameStaysOneSegment() throws IOException {
        Sasim sasim = serve(exchange -> answer(exchange, 200, "{}"));

        sasim.fabric("a/b?c d").as("x&y=z").port("exp-i:8").status();

        assertThat(requests).containsExactly("/api/v1/fabrics/a%2Fb%3Fc%20d/ports/exp-i:8?initiator=x%26y%3Dz");
        assertThatThrownBy(() -> sasim.fabric("f").route("faults", "..")).hasMessage("'..' is not a name");
    }

    @Test
    void aCommandWhoseReplyIsLostIsNotSentAgain() throws IOException {
        Sasim sasim = serve(exchange -> {
            throw new IOException("dropped");
        });

        assertThatThrownBy(() -> sasim.fabric("f").clock().advance(Duration.ofMillis(2)))
                .isInstanceOf(ServerUnreachableException.class);
        assertThat(requests).hasSize(1);
    }

    @Test
    void aRedirectIsNotFollowedWithTheToken() throws IOException {
        Sasim sasim = serve(exchange -> {
            exchange.getResponseHeaders().add("Location", "/login");
            answer(exchange, 302, "<html>");
        });

        assertThatThrownBy(() -> sasim.withToken("secret").fabrics()).hasMessageContaining("status 302 and no reason");
        assertThat(requests).hasSize(1);
    }

    @Test
    void aMissingTokenIsNamedForAnyMethod() throws IOException {
        Sasim sasim = serve(exchange -> answer(exchange, 401, "{}"));

        assertThatThrownBy(sasim::fabrics).hasMessageEndingWith("needs a token");
        assertThatThrownBy(() -> sasim.withToken("wrong").newFabric().create())
                .hasMessageEndingWith("does not accept this token");
    }

    @Test
    void anotherKindOfServerIsCalledThat() throws IOException {
        Sasim sasim = serve(exchange -> answer(exchange, 200, "<html>"));

        assertThatThrownBy(sasim::fabrics).hasMessageContaining("is this a sasim server?");
        assertThat(sasim.isReady()).isFalse();
    }

    @Test
    void aStreamResumesAfterItsLastWholeEvent() throws Exception {
        Sasim sasim = serve(exchange -> answer(
                exchange,
                200,
                requests.size() == 1
                        ? "retry: 1000\n\nid: 7\ndata: {\"id\": 7}\n\n:\n\nid: 8\ndata: {\"id\""
                        : "id: 8\ndata: {\"id\": 8}\n\nevent: end\ndata: {}\n\n"));

        try (EventStream<Event> events = sasim.fabric("f").streamEventsSince(6)) {
            assertThat(events.next(PATIENCE)).map(Event::id).contains(7L);
            assertThat(events.next(PATIENCE)).map(Event::id).contains(8L);
            assertThat(events.next(PATIENCE)).isEmpty();
        }
        assertThat(requests)
                .containsExactly("/api/v1/fabrics/f/events?sinceId=6", "/api/v1/fabrics/f/events?sinceId=7");
    }

    @Test
    void aStreamDoesNotHideAGap() throws IOException {
        Sasim sasim = serve(exchange -> answer(exchange, 200, "event: dropped\ndata: {\"dropped\": 3}\n\n"));

        try (EventStream<Event> events = sasim.fabric("f").streamEventsSince(0)) {
            assertThatThrownBy(() -> events.next(PATIENCE))
                    .hasMessage("the server no longer has 3 of the events after 0");
        }
    }
}
