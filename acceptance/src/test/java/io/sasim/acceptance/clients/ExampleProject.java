package io.sasim.acceptance.clients;

import io.sasim.acceptance.Checkout;
import io.sasim.acceptance.MavenHome;
import io.sasim.acceptance.Program;
import java.io.IOException;
import java.nio.file.Path;

/** A copy of one of the Maven projects in examples/, built outside the reactor against the archive of the clients. */
record ExampleProject(Path folder) {
    private static MavenHome home;

    static ExampleProject copyOf(String name, Path folder) {
        return new ExampleProject(Checkout.copy("examples/" + name, folder));
    }

    Program mavenTest(String... options) throws IOException {
        return home().mavenTest(options).in(folder);
    }

    private static synchronized MavenHome home() throws IOException {
        if (home == null) {
            // It outlasts this run, so that what was fetched into it is there for a run with no network.
            home = MavenHome.in(Checkout.SCRATCH.resolve("home"));
            Program.of("tar", "-xf", Checkout.CLIENTS.toString())
                    .in(home.repository())
                    .run()
                    .succeeded();
        }
        return home;
    }
}
