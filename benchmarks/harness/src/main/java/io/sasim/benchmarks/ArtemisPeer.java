package io.sasim.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.QueueConfiguration;
import org.apache.activemq.artemis.api.core.client.ActiveMQClient;
import org.apache.activemq.artemis.api.core.client.ClientConsumer;
import org.apache.activemq.artemis.api.core.client.ClientMessage;
import org.apache.activemq.artemis.api.core.client.ClientProducer;
import org.apache.activemq.artemis.api.core.client.ClientSession;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.server.embedded.EmbeddedActiveMQ;

/** The three processes of the Artemis baseline: a plain {@code broker}, an {@code echo} and a {@code ping}. */
public final class ArtemisPeer {
    private static final long PATIENCE_MILLIS = 60_000;

    private final ClientSession session;
    private final ClientConsumer in;
    private final ClientProducer out;

    private ArtemisPeer(String url, String from, String to) throws Exception {
        session = ActiveMQClient.createServerLocator(url)
                .setPreAcknowledge(true)
                .createSessionFactory()
                .createSession();
        session.createQueue(QueueConfiguration.of(from).setDurable(false));
        in = session.createConsumer(from);
        out = session.createProducer(to);
        session.start();
    }

    public static void main(String[] args) throws Exception {
        String url = args[1];
        switch (args[0]) {
            case "broker" -> broker(url);
            case "echo" -> new ArtemisPeer(url, "out", "back").echo();
            default -> new ArtemisPeer(url, "back", "out").ping();
        }
    }

    private static void broker(String url) throws Exception {
        new EmbeddedActiveMQ()
                .setConfiguration(new ConfigurationImpl()
                        .setPersistenceEnabled(false)
                        .setSecurityEnabled(false)
                        .setJMXManagementEnabled(false)
                        .addAcceptorConfiguration("tcp", url))
                .start();
        System.out.println("ready");
        System.in.transferTo(OutputStream.nullOutputStream());
    }

    private void echo() throws ActiveMQException {
        System.out.println("ready");
        while (true) {
            send(in.receive().getBodyBuffer().readInt());
        }
    }

    /** For each count on standard input, makes that many round trips and prints the nanoseconds. */
    private void ping() throws ActiveMQException, IOException {
        BufferedReader counts = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String count = counts.readLine(); count != null; count = counts.readLine()) {
            long start = System.nanoTime();
            for (int left = Integer.parseInt(count); left > 0; left--) {
                send(left);
                ClientMessage reply = in.receive(PATIENCE_MILLIS);
                if (reply == null || reply.getBodyBuffer().readInt() != left) {
                    System.out.println("the echo is missing or wrong");
                    System.exit(1);
                }
            }
            System.out.println("took " + (System.nanoTime() - start));
        }
    }

    private void send(int number) throws ActiveMQException {
        ClientMessage message = session.createMessage(false);
        message.getBodyBuffer().writeInt(number);
        out.send(message);
    }
}
