package io.sasim.gateway.fabrics;

import io.sasim.gateway.GatewaySettings;
import io.sasim.gateway.limits.HeapWatch;
import io.sasim.gateway.limits.Limit;
import io.sasim.gateway.limits.Limits;
import io.sasim.gateway.storage.StoredJournals;
import io.sasim.management.Surroundings;
import io.sasim.management.journal.BlockQuota;
import io.sasim.management.journal.MemoryJournal;
import io.sasim.simulation.bus.Bus;
import java.nio.file.Path;
import java.util.concurrent.atomic.LongAdder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What all fabrics of a server share. */
@Configuration(proxyBeanMethods = false)
class FabricsSetup {
    @Bean
    Surroundings surroundings(Bus bus, Limits limits, HeapWatch heap) {
        return new Surroundings(bus, limits.fabric(), System::nanoTime, new LongAdder(), heap::requireRoomToGoOn);
    }

    @Bean
    Journals journals(GatewaySettings settings) {
        Limits limits = settings.limits();
        Path dataDir = settings.dataDir();
        if (dataDir != null) {
            return StoredJournals.open(dataDir, limits);
        }
        BlockQuota quota = new BlockQuota(limits.get(Limit.STORED_BLOCKS));
        return (fabric, ttl) -> new MemoryJournal(quota, limits.get(Limit.HISTORY_BYTES));
    }
}
