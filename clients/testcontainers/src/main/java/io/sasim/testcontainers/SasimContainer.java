package io.sasim.testcontainers;

import static java.util.Objects.requireNonNull;

import com.github.dockerjava.api.command.InspectContainerResponse;
import io.sasim.client.Fabric;
import io.sasim.client.Sasim;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.testcontainers.containers.ExecConfig;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.Transferable;
import org.testcontainers.utility.DockerImageName;

/** {@code sasim serve} in a container, with smp_utils, sg3_utils, smartmontools, hdparm and lsscsi beside it. */
public final class SasimContainer extends GenericContainer<SasimContainer> {
    /** The server's port inside the container, for other containers on its network. */
    public static final int PORT = 8080;

    private static final String TOPOLOGY_FILE = "/tmp/fabric.yaml";

    private String topology = "dual-path";
    private @Nullable String token;
    private @Nullable String fabricName;

    /** Uses the image of this release of sasim, and builds it first if the engine does not have it. */
    public SasimContainer() {
        super(BundledImage.INSTANCE);
        setDefaults();
    }

    /** Uses an image that was built from sasim's Dockerfile. */
    public SasimContainer(DockerImageName image) {
        super(image);
        setDefaults();
    }

    private void setDefaults() {
        withExposedPorts(PORT);
        waitingFor(Wait.forHttp("/actuator/health").withStartupTimeout(Duration.ofMinutes(3)));
    }

    /** Serves a built-in topology. The default is {@code dual-path}. */
    public SasimContainer withPreset(String preset) {
        topology = preset;
        return this;
    }

    /** Serves a topology in YAML or JSON. */
    public SasimContainer withTopology(String document) {
        return withTopology(Transferable.of(document));
    }

    /** Serves a topology file, such as {@code MountableFile.forClasspathResource("shelf.yaml")}. All users must be able to read it. */
    public SasimContainer withTopology(Transferable file) {
        topology = TOPOLOGY_FILE;
        return withCopyToContainer(file, TOPOLOGY_FILE);
    }

    /** Has the server ask for this bearer token, which the client and {@link #exec} then send. */
    public SasimContainer withToken(String bearerToken) {
        token = bearerToken;
        return withEnv("SASIM_TOKEN", bearerToken);
    }

    @Override
    protected void configure() {
        if (getCommandParts().length == 0) {
            setCommand("serve", "--bind", "0.0.0.0", "--", topology);
        }
    }

    /** The server's address, from where the tests run. */
    public String url() {
        return "http://" + getHost() + ":" + getMappedPort(PORT);
    }

    public Sasim client() {
        return Sasim.at(url()).withToken(token);
    }

    /** The fabric that the container started with. */
    public Fabric fabric() {
        return client().fabric(requireNonNull(fabricName, "the container has not been started"));
    }

    @Override
    protected void containerIsStarted(InspectContainerResponse container) {
        fabricName = client().fabrics().get(0).name();
    }

    /** Runs a Linux tool inside the container, against the fabric that it started with. */
    public ExecResult exec(String... command) throws IOException, InterruptedException {
        return exec(fabric(), command);
    }

    /** The same against any fabric of this container, from that fabric's initiator. */
    public ExecResult exec(Fabric fabric, String... command) throws IOException, InterruptedException {
        Map<String, String> environment = new TreeMap<>(fabric.environment());
        environment.put("SASIM_URL", "http://127.0.0.1:" + PORT);
        return execInContainer(ExecConfig.builder()
                .envVars(environment)
                .command(Stream.concat(Stream.of("sasim", "exec", "--"), Stream.of(command))
                        .toArray(String[]::new))
                .build());
    }
}
