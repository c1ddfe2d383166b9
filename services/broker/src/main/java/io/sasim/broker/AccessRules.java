package io.sasim.broker;

import io.sasim.bus.Addresses;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.cert.X509Certificate;
import java.util.Set;
import org.apache.activemq.artemis.core.remoting.impl.netty.NettyConnection;
import org.apache.activemq.artemis.core.security.CheckType;
import org.apache.activemq.artemis.core.security.Role;
import org.apache.activemq.artemis.core.server.protocol.websocket.WebSocketServerHandler;
import org.apache.activemq.artemis.spi.core.protocol.RemotingConnection;
import org.apache.activemq.artemis.spi.core.security.ActiveMQSecurityManager2;
import org.jspecify.annotations.Nullable;

/**
 * Services use the bus and write the trace, over Artemis's Core protocol. Everyone else may only subscribe to the trace.
 * Nobody gets another address, a durable queue or management.
 */
final class AccessRules implements ActiveMQSecurityManager2 {
    private static final Set<CheckType> SUBSCRIBING =
            Set.of(CheckType.CREATE_NON_DURABLE_QUEUE, CheckType.DELETE_NON_DURABLE_QUEUE, CheckType.CONSUME);

    private final BrokerAccounts accounts;

    AccessRules(BrokerAccounts accounts) {
        this.accounts = accounts;
    }

    @Override
    public boolean validateUser(@Nullable String user, @Nullable String password) {
        return isService(user, password) || isReader(user, password);
    }

    @Override
    public boolean validateUser(@Nullable String user, @Nullable String password, X509Certificate @Nullable [] unused) {
        return validateUser(user, password);
    }

    /** Artemis calls the form that has the address and the connection. */
    @Override
    public boolean validateUserAndRole(String user, String password, Set<Role> roles, CheckType action) {
        return false;
    }

    @Override
    public boolean validateUserAndRole(
            @Nullable String user,
            @Nullable String password,
            Set<Role> roles,
            CheckType action,
            String address,
            RemotingConnection connection) {
        // Any web page can open a WebSocket to loopback, so that way in needs a password.
        if (!validateUser(user, password) || (accounts.open() && isWebSocket(connection))) {
            return false;
        }
        boolean service = isService(user, password) && "CORE".equals(connection.getProtocolName());
        boolean visible = address.equals(Addresses.TRACE) || (service && address.equals(Addresses.BUS));
        return visible && (SUBSCRIBING.contains(action) || (service && action == CheckType.SEND));
    }

    private boolean isService(@Nullable String user, @Nullable String password) {
        return accounts.open() || (accounts.user().equals(user) && matches(accounts.password(), password));
    }

    private boolean isReader(@Nullable String user, @Nullable String password) {
        return BrokerAccounts.TRACE_USER.equals(user) && matches(accounts.tracePassword(), password);
    }

    private static boolean matches(String secret, @Nullable String given) {
        return !secret.isEmpty()
                && given != null
                && MessageDigest.isEqual(
                        given.getBytes(StandardCharsets.UTF_8), secret.getBytes(StandardCharsets.UTF_8));
    }

    private static boolean isWebSocket(RemotingConnection connection) {
        return connection.getTransportConnection() instanceof NettyConnection netty
                && netty.getChannel().pipeline().get(WebSocketServerHandler.class) != null;
    }
}
