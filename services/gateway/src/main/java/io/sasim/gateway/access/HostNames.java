package io.sasim.gateway.access;

import io.sasim.gateway.GatewaySettings;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The names by which the server may be addressed. A hostile page reaches a local server by pointing a name of its own at
 * it, so only names that nobody can register are taken without being listed.
 */
final class HostNames {
    private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}(?:\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");
    private static final List<String> PRIVATE_SUFFIXES =
            List.of(".localhost", ".localdomain", ".local", ".internal", ".svc", ".test", ".home.arpa");

    private final List<String> listed;

    HostNames(List<String> listed) {
        this.listed = listed.stream().map(HostNames::nameIn).toList();
    }

    /** The host of {@code host}, {@code host:port} or {@code scheme://host:port}. */
    static String nameIn(String place) {
        String authority = authorityIn(place).toLowerCase(Locale.ROOT);
        int colon = authority.lastIndexOf(':');
        String name = colon > authority.lastIndexOf(']') ? authority.substring(0, colon) : authority;
        return name.endsWith(".") ? name.substring(0, name.length() - 1) : name;
    }

    static String authorityIn(String place) {
        int slashes = place.indexOf("://");
        return slashes < 0 ? place : place.substring(slashes + "://".length());
    }

    /** The port is not looked at, because a container's may be mapped to any other. */
    boolean accepts(String host) {
        String name = nameIn(host);
        return name.equals(GatewaySettings.LOOPBACK)
                || name.indexOf('.') < 0
                || ADDRESS.matcher(name).matches()
                || PRIVATE_SUFFIXES.stream().anyMatch(name::endsWith)
                || listed.contains("*")
                || lists(name);
    }

    /** Whether the user has named this host. A lone {@code *} names none. */
    boolean lists(String name) {
        return listed.stream()
                .anyMatch(each -> each.startsWith("*.") ? name.endsWith(each.substring(1)) : each.equals(name));
    }
}
