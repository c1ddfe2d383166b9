package io.sasim.topology;

/** One port of one device, numbered as its {@link io.sasim.simulation.spec.DeviceSpec} numbers them. */
public record End(String device, int port) {}
