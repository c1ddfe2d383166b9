package io.sasim.junit;

import io.sasim.client.ClockMode;
import io.sasim.client.Fabric;
import io.sasim.client.NewFabric;
import io.sasim.client.Sasim;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.AnnotationSupport;
import org.opentest4j.TestAbortedException;

/** The life of the fabric behind {@link WithFabric}. It uses only what JUnit 5 and 6 have in common. */
final class FabricExtension implements BeforeEachCallback, AfterEachCallback, InvocationInterceptor, ParameterResolver {
    private static final ExtensionContext.Namespace NAMESPACE =
            ExtensionContext.Namespace.create(FabricExtension.class);

    /** A JVM that is killed cannot delete its fabrics from the server that {@code sasim.url} names. This outlasts a breakpoint. */
    private static final Duration UNUSED_LIMIT = Duration.ofHours(12);

    /** Not the fabric itself, because JUnit closes what it finds in a store, and a test may have deleted it already. */
    private record Held(Fabric fabric) {}

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        WithFabric wanted = nearest(context);
        if (Stream.of(wanted.preset(), wanted.file(), wanted.topology())
                        .filter(text -> !text.isEmpty())
                        .count()
                > 1) {
            throw new ExtensionConfigurationException("@WithFabric takes only one of preset, file and topology");
        }
        byte[] file = wanted.file().isEmpty() ? null : read(wanted.file(), context.getRequiredTestClass());
        NewFabric fabric = TestServer.of(context)
                .newFabric()
                .named("test-" + UUID.randomUUID())
                .ttl(UNUSED_LIMIT);
        if (file != null) {
            fabric.document(file, wanted.file());
        } else if (!wanted.topology().isEmpty()) {
            fabric.document(wanted.topology().getBytes(StandardCharsets.UTF_8), "topology");
        } else if (!wanted.preset().isEmpty()) {
            fabric.preset(wanted.preset());
        }
        if (!wanted.clock().isEmpty()) {
            fabric.clock(clockMode(wanted.clock()));
        }
        context.getStore(NAMESPACE).put(Held.class, new Held(fabric.create()));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Held held = context.getStore(NAMESPACE).remove(Held.class, Held.class);
        if (held == null) {
            return;
        }
        try (Fabric fabric = held.fabric()) {
            if (context.getExecutionException()
                    .filter(e -> !(e instanceof TestAbortedException))
                    .isPresent()) {
                Evidence.save(fabric, context);
            }
        }
    }

    /** The dynamic tests of a factory share its fabric, and their failures are not the factory's. */
    @Override
    public void interceptDynamicTest(
            Invocation<@Nullable Void> invocation, DynamicTestInvocationContext test, ExtensionContext context)
            throws Throwable {
        try {
            invocation.proceed();
        } catch (Throwable failure) {
            Held held = context.getStore(NAMESPACE).get(Held.class, Held.class);
            if (held != null && !(failure instanceof TestAbortedException)) {
                Evidence.save(held.fabric(), context);
            }
            throw failure;
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        Class<?> type = parameter.getParameter().getType();
        return type == Fabric.class || type == Programs.class || type == Sasim.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        Class<?> type = parameter.getParameter().getType();
        if (type == Sasim.class) {
            return TestServer.of(context);
        }
        Held held = context.getStore(NAMESPACE).get(Held.class, Held.class);
        if (held == null) {
            throw new ParameterResolutionException("a fabric belongs to one test: take the " + type.getSimpleName()
                    + " in the test or in a @BeforeEach method, not in a constructor or a @BeforeAll method");
        }
        return type == Fabric.class ? held.fabric() : new Programs(Installation.of(context), held.fabric());
    }

    private static WithFabric nearest(ExtensionContext context) {
        return AnnotationSupport.findAnnotation(context.getElement(), WithFabric.class)
                .orElseGet(() -> nearest(context.getParent().orElseThrow()));
    }

    private static ClockMode clockMode(String text) {
        try {
            return ClockMode.valueOf(text.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw new ExtensionConfigurationException(
                    "@WithFabric: clock is instant, manual or realtime, not '" + text + "'", e);
        }
    }

    private static byte[] read(String name, Class<?> test) throws IOException {
        // The annotation may be inherited from a class in another package.
        for (Class<?> type = test; type != null && type != Object.class; type = type.getSuperclass()) {
            try (InputStream in = type.getResourceAsStream(name)) {
                if (in != null) {
                    return in.readAllBytes();
                }
            }
        }
        try (InputStream in = test.getResourceAsStream("/" + name)) {
            if (in != null) {
                return in.readAllBytes();
            }
        }
        if (!Files.isRegularFile(Path.of(name))) {
            throw new ExtensionConfigurationException(
                    "@WithFabric: " + name + " is not on the class path, and there is no file "
                            + Path.of(name).toAbsolutePath());
        }
        return Files.readAllBytes(Path.of(name));
    }
}
