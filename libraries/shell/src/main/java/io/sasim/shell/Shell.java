package io.sasim.shell;

import java.net.BindException;
import java.net.UnknownHostException;
import java.util.Map;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.logging.LoggingInitializationContext;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

/** A running broker or device service: a Spring Boot application with a health route. */
public final class Shell implements AutoCloseable {
    private static final String LOG_SETTINGS = "classpath:io/sasim/shell/logback.xml";
    private static final Map<String, Object> DEFAULTS = Map.ofEntries(
            // The gateway's application.properties and web page are on the same class path.
            Map.entry("spring.config.name", "sasim-service"),
            Map.entry("spring.web.resources.add-mappings", false),
            Map.entry("spring.mvc.servlet.load-on-startup", 1),
            Map.entry("server.shutdown", "immediate"),
            Map.entry("server.tomcat.threads.min-spare", 1),
            Map.entry("management.endpoint.health.show-details", "always"),
            Map.entry("logging.config", LOG_SETTINGS));

    private final ConfigurableApplicationContext context;

    private Shell(ConfigurableApplicationContext context) {
        this.context = context;
    }

    /**
     * Returns once the health route answers.
     *
     * @param parts values that the application's beans need, beside the settings
     * @throws StartFailedException if a port is taken or an address is not this machine's
     */
    public static Shell start(Class<?> application, ServiceSettings settings, Object... parts) {
        SpringApplication spring = new SpringApplication(application, HealthRoute.class);
        spring.setWebApplicationType(WebApplicationType.SERVLET);
        spring.setBannerMode(Banner.Mode.OFF);
        spring.setLogStartupInfo(false);
        spring.setDefaultProperties(DEFAULTS);
        spring.addInitializers(context -> {
            Map<String, Object> given = Map.of("server.address", settings.bind(), "server.port", settings.port());
            context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("settings", given));
            context.getBeanFactory().registerSingleton("settings", settings);
            for (Object part : parts) {
                context.getBeanFactory().registerSingleton(part.getClass().getName(), part);
            }
        });
        try {
            return new Shell(spring.run());
        } catch (RuntimeException e) {
            throw explain(e, settings);
        }
    }

    /** Gives the gateway, which has no shell, the same log before its bus first speaks. */
    public static void logToStandardError() {
        LoggingSystem logging = LoggingSystem.get(Shell.class.getClassLoader());
        logging.initialize(new LoggingInitializationContext(new StandardEnvironment()), LOG_SETTINGS, null);
    }

    private static RuntimeException explain(RuntimeException failure, ServiceSettings settings) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof StartFailedException explained) {
                return explained;
            }
            if (cause instanceof PortInUseException) {
                return new StartFailedException(
                        "port " + settings.port() + " is in use: give another with --port", failure);
            }
            if (cause instanceof BindException || cause instanceof UnknownHostException) {
                return new StartFailedException(
                        "cannot listen on " + settings.bind() + ":" + settings.port() + ": " + cause.getMessage(),
                        failure);
            }
        }
        return failure;
    }

    /** The port of the health route. */
    public int port() {
        return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    @Override
    public void close() {
        context.close();
    }
}
