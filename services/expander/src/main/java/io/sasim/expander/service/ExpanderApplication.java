package io.sasim.expander.service;

import io.sasim.expander.ExpanderDevice;
import io.sasim.shell.DeviceShell;
import io.sasim.simulation.device.DeviceFactory;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** {@code sasim service expander}. */
@SpringBootConfiguration(proxyBeanMethods = false)
@Import(DeviceShell.class)
public class ExpanderApplication {
    @Bean
    DeviceFactory devices() {
        return ExpanderDevice.FACTORY;
    }
}
