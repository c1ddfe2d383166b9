package io.sasim.selector.service;

import io.sasim.selector.PortSelector;
import io.sasim.shell.DeviceShell;
import io.sasim.simulation.device.DeviceFactory;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** {@code sasim service port-selector}. */
@SpringBootConfiguration(proxyBeanMethods = false)
@Import(DeviceShell.class)
public class PortSelectorApplication {
    @Bean
    DeviceFactory devices() {
        return PortSelector.FACTORY;
    }
}
