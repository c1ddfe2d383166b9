package io.sasim.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Gives each test a fresh fabric, which is deleted after it.
 *
 * <p>A test, and its {@code @BeforeEach} and {@code @AfterEach} methods, can take a {@link io.sasim.client.Fabric}, a {@link
 * Programs} and a {@link io.sasim.client.Sasim} as parameters. The annotation nearest to the test counts: on the method, its
 * class, or an enclosing class. Set at most one of {@link #preset}, {@link #file} and {@link #topology}; with none, the fabric is
 * {@code dual-path}.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(FabricExtension.class)
public @interface WithFabric {
    /** One of the names that {@code sasim presets} lists. */
    String preset() default "";

    /** A topology or scenario: a resource beside the test class or a superclass, or at the root of the class path, or else a file. */
    String file() default "";

    /** A topology or scenario, written out. */
    String topology() default "";

    /** {@code instant}, {@code manual} or {@code realtime}, to override the topology's. */
    String clock() default "";
}
