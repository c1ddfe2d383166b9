package io.sasim.bus;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A TCP relay to the broker that can hold all bytes, which to others looks like a stalled process. */
final class Relay implements AutoCloseable {
    private final ServerSocket entrance = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool(Membership.daemons("relay"));
    private volatile CountDownLatch gate = new CountDownLatch(0);

    Relay(int brokerPort) throws IOException {
        untilClosed(() -> {
            while (true) {
                Socket client = entrance.accept();
                Socket broker = new Socket(InetAddress.getLoopbackAddress(), brokerPort);
                sockets.addAll(List.of(client, broker));
                untilClosed(() -> copy(client, broker));
                untilClosed(() -> copy(broker, client));
            }
        });
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Each task ends by the failure of a closed socket.
    private void untilClosed(Callable<Integer> task) {
        threads.submit(task);
    }

    private int copy(Socket from, Socket to) throws IOException, InterruptedException {
        try (to) {
            to.setTcpNoDelay(true);
            byte[] buffer = new byte[65_536];
            int count;
            while ((count = from.getInputStream().read(buffer)) > 0) {
                gate.await();
                to.getOutputStream().write(buffer, 0, count);
            }
            return count;
        }
    }

    int port() {
        return entrance.getLocalPort();
    }

    void stall() {
        gate = new CountDownLatch(1);
    }

    void resume() {
        gate.countDown();
    }

    /** Ends the connections, and takes new ones. */
    void cut() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        resume();
        cut();
        threads.shutdownNow();
    }
}
