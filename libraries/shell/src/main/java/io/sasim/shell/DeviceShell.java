package io.sasim.shell;

import io.sasim.bus.DeviceService;
import io.sasim.simulation.device.DeviceFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/**
 * Puts an application's {@link DeviceFactory} on the bus. It starts last, so that a process that fails to start has not
 * been given devices, and is healthy while the broker answers.
 */
@Component("bus")
public final class DeviceShell implements SmartLifecycle, HealthIndicator {
    private final ServiceSettings settings;
    private final DeviceFactory factory;
    private volatile @Nullable DeviceService service;

    DeviceShell(ServiceSettings settings, DeviceFactory factory) {
        this.settings = settings;
        this.factory = factory;
    }

    @Override
    public void start() {
        service = DeviceService.start(settings.broker(), settings.service(), factory);
    }

    @Override
    public void stop() {
        DeviceService running = service;
        service = null;
        if (running != null) {
            running.close();
        }
    }

    @Override
    public boolean isRunning() {
        return service != null;
    }

    @Override
    public Health health() {
        DeviceService running = service;
        if (running == null) {
            return Health.down().withDetail("problem", "not started").build();
        }
        return running.problem()
                .map(problem -> Health.down().withDetail("problem", problem))
                .orElseGet(Health::up)
                .withDetail("fabrics", running.fabrics())
                .withDetail("devices", running.devices())
                .build();
    }
}
