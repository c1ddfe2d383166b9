package io.sasim.drive.service;

import io.sasim.drive.Drives;
import io.sasim.shell.DeviceShell;
import io.sasim.simulation.device.DeviceFactory;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** {@code sasim service drive}. */
@SpringBootConfiguration(proxyBeanMethods = false)
@Import(DeviceShell.class)
public class DriveApplication {
    @Bean
    DeviceFactory devices() {
        return Drives.FACTORY;
    }
}
