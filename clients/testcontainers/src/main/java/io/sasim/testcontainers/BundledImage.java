package io.sasim.testcontainers;

import static java.util.Objects.requireNonNull;

import com.github.dockerjava.api.exception.NotFoundException;
import io.sasim.bundle.Bundle;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.images.builder.ImageFromDockerfile;
import org.testcontainers.images.builder.Transferable;
import org.testcontainers.utility.LazyFuture;

/** The image of the bundled package. It is named after that package's checksum, built if the engine lacks it, and kept. */
final class BundledImage extends LazyFuture<String> {
    static final BundledImage INSTANCE = new BundledImage();

    private BundledImage() {}

    @Override
    protected String resolve() {
        String name = "localhost/sasim:" + Bundle.id();
        try {
            DockerClientFactory.instance().client().inspectImageCmd(name).exec();
            return name;
        } catch (NotFoundException absent) {
            return build(name);
        }
    }

    private static String build(String name) {
        try (InputStream bundle = Bundle.open();
                InputStream dockerfile = requireNonNull(BundledImage.class.getResourceAsStream("Dockerfile"))) {
            ImageFromDockerfile image = new ImageFromDockerfile(name, /* deleteOnExit= */ false)
                    .withFileFromTransferable("Dockerfile", Transferable.of(dockerfile.readAllBytes()))
                    .withFileFromTransferable("sasim.tar.gz", Transferable.of(bundle.readAllBytes()));
            for (String base : List.of("BUILD_IMAGE", "RUNTIME_IMAGE")) {
                String chosen = System.getenv().getOrDefault("SASIM_" + base, "");
                if (!chosen.isEmpty()) {
                    image = image.withBuildArg(base, chosen);
                }
            }
            return image.get();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
