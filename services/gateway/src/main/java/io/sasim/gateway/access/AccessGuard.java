package io.sasim.gateway.access;

import io.sasim.gateway.GatewaySettings;
import io.sasim.gateway.http.ProblemDocument;
import io.sasim.gateway.page.PageController;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/** Keeps out other sites' web pages, and clients without the token. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
final class AccessGuard extends HttpFilter {
    private static final long serialVersionUID = 1;
    private static final String HEALTH = "/actuator/health";

    /** Where a link on another site may lead. Showing these does nothing to a fabric. */
    private static final Set<String> PAGES = Set.of("/", "/swagger-ui.html", "/swagger-ui/index.html");

    private final transient HostNames hosts;
    private final byte @Nullable [] token;

    AccessGuard(GatewaySettings settings) {
        hosts = new HostNames(settings.allowedHosts());
        token = settings.token() == null ? null : settings.token().getBytes(StandardCharsets.UTF_8);
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        response.setHeader("X-Content-Type-Options", "nosniff");
        ProblemDocument refusal = request.getRequestURI().equals(HEALTH) ? null : refusal(request, response);
        if (refusal == null) {
            chain.doFilter(request, response);
            // The actuator reports an unknown metric by the status alone.
            if (response.getStatus() == 404 && response.getContentType() == null) {
                new ProblemDocument(404, "NOT_FOUND", "there is no " + request.getRequestURI()).send(response);
            }
        } else {
            refusal.send(response);
        }
    }

    private @Nullable ProblemDocument refusal(HttpServletRequest request, HttpServletResponse response) {
        String host = Objects.requireNonNullElse(request.getHeader("Host"), "");
        // A page that came by a name of its own does not have the token.
        if (token == null && !hosts.accepts(host)) {
            String name = HostNames.nameIn(host);
            return new ProblemDocument(
                    403,
                    "HOST_NOT_ALLOWED",
                    "the server does not answer to the name '%s'; start it with --allow-host %s, or with a token"
                            .formatted(name, name));
        } else if (fromAnotherSite(request, host)) {
            return new ProblemDocument(403, "ORIGIN_NOT_ALLOWED", "another site's web page may not use this server");
        } else if (PageController.serves(request.getRequestURI())) {
            // The page asks its user for the token.
            return null;
        } else if (token != null && !MessageDigest.isEqual(token, offeredToken(request))) {
            boolean browser = String.valueOf(request.getHeader("Accept")).contains(MediaType.TEXT_HTML_VALUE);
            response.setHeader("WWW-Authenticate", (browser ? "Basic" : "Bearer") + " realm=\"sasim\"");
            return new ProblemDocument(
                    401,
                    "UNAUTHORIZED",
                    request.getHeader("Authorization") == null
                            ? "the server needs its token: send 'Authorization: Bearer TOKEN', or set SASIM_TOKEN"
                            : "the token is not the server's");
        }
        return null;
    }

    private boolean fromAnotherSite(HttpServletRequest request, String host) {
        String origin = request.getHeader("Origin");
        if (origin != null) {
            return !HostNames.authorityIn(origin).equalsIgnoreCase(host) && !hosts.lists(HostNames.nameIn(origin));
        }
        // An image or a link sends no Origin, and even a GET can take an affiliation.
        String site = request.getHeader("Sec-Fetch-Site");
        return site != null
                && !site.equals("same-origin")
                && !site.equals("none")
                && !(PAGES.contains(request.getRequestURI()) && "document".equals(request.getHeader("Sec-Fetch-Dest")));
    }

    /** A bearer token, or the password that a browser asked its user for. */
    private static byte[] offeredToken(HttpServletRequest request) {
        String[] words =
                String.valueOf(request.getHeader("Authorization")).strip().split(" +", 2);
        String offered = "";
        if (words.length == 2 && words[0].equalsIgnoreCase("Bearer")) {
            offered = words[1];
        } else if (words.length == 2 && words[0].equalsIgnoreCase("Basic")) {
            offered = passwordIn(words[1]);
        }
        return offered.getBytes(StandardCharsets.UTF_8);
    }

    private static String passwordIn(String credentials) {
        try {
            String pair = new String(Base64.getDecoder().decode(credentials), StandardCharsets.UTF_8);
            return pair.substring(pair.indexOf(':') + 1);
        } catch (IllegalArgumentException notBase64) {
            return "";
        }
    }
}
