package io.sasim.broker;

import io.sasim.shell.ServiceSettings;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;

/** {@code sasim service broker}. It needs {@link BrokerAccounts} as a part. */
@SpringBootConfiguration(proxyBeanMethods = false)
public class BrokerApplication {
    @Bean
    Broker artemis(ServiceSettings settings, BrokerAccounts accounts) {
        return Broker.start(settings.broker(), accounts);
    }

    @Bean
    HealthIndicator brokerHealthIndicator(Broker artemis) {
        return () -> (artemis.listening() ? Health.up() : Health.down())
                .withDetail("connections", artemis.connections())
                .build();
    }
}
