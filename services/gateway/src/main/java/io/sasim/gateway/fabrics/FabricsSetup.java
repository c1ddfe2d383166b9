package io.sasim.gateway.fabrics;

import io.sasim.gateway.limits.HeapWatch;
import io.sasim.gateway.limits.Limits;
import io.sasim.management.Surroundings;
import io.sasim.simulation.bus.Bus;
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

    @Bean(destroyMethod = "")
    Journals journals(OpeningJournals opening) {
        return opening.await();
    }
}
