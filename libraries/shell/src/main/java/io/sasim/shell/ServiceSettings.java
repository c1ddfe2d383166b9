package io.sasim.shell;

import io.sasim.bus.BrokerAccess;
import io.sasim.bus.Service;

/**
 * How one service is started.
 *
 * @param bind the address of its health route
 * @param port the port of that route, or 0 for a free one
 */
public record ServiceSettings(Service service, BrokerAccess broker, String bind, int port) {}
