package io.sasim.gateway.linux;

import io.sasim.management.Command;
import io.sasim.management.Fabric;
import io.sasim.management.smp.SmpReply;

/** The fabric of a request, and the initiator that it comes from. */
record Caller(Fabric fabric, String initiator) {
    /** Sends a client's SMP frame, and takes as long over it as a fault says. */
    byte[] smp(Device expander, byte[] frame) {
        SmpReply reply = fabric.execute(new Command.Smp(initiator, expander.expanderName(), frame));
        if (reply.delayMillis() > 0) {
            try {
                Thread.sleep(reply.delayMillis());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw Errno.ECOMM.failure();
            }
        }
        return reply.frame();
    }
}
