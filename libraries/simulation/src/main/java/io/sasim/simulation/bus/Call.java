package io.sasim.simulation.bus;

/** One operation on one device at one virtual time. Devices are numbered by management. */
public record Call(int device, long time, Operation operation) {}
