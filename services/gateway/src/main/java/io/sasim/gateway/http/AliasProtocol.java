package io.sasim.gateway.http;

import org.apache.coyote.Processor;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.coyote.http11.Http11Processor;
import org.apache.tomcat.util.buf.MessageBytes;
import org.jspecify.annotations.Nullable;

/** HTTP that takes an underscore in {@code Host}, as containers' names have. Tomcat makes it by name, so it is public. */
public final class AliasProtocol extends Http11NioProtocol {
    @Override
    protected Processor createProcessor() {
        return new Http11Processor(this, getAdapter()) {
            @Override
            protected void parseHost(@Nullable MessageBytes host) {
                if (host == null || host.isNull() || host.getByteChunk().indexOf('_', 0) < 0) {
                    super.parseHost(host);
                    return;
                }
                // Tomcat's rules judge the rest of the name. The header itself stays as it was sent.
                String sent = host.toString();
                MessageBytes hyphenated = MessageBytes.newInstance();
                hyphenated.setString(sent.replace('_', '-'));
                hyphenated.toBytes();
                super.parseHost(hyphenated);
                request.serverName().setString(sent.replaceFirst(":\\d*$", ""));
            }
        };
    }
}
