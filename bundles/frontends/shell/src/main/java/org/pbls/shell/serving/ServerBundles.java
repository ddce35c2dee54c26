package org.pbls.shell.serving;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.pbls.api.InputException;
import org.pbls.hosting.Server;
import org.pbls.io.files.Folders;
import org.pbls.shell.command.Services;

/** Loads the bundles of {@code lib/server}, which would add seconds to the start of every other command. */
final class ServerBundles {
    private ServerBundles() {}

    static Server load(Services services) {
        BundleContext context = services.context();
        Path folder = services.distribution().resolve("lib/server");
        try {
            List<Bundle> bundles = new ArrayList<>();
            for (Path jar : Folders.list(folder)) {
                bundles.add(context.installBundle("reference:" + jar.toUri()));
            }
            // The libraries are wired as they are needed, and the server starts Jetty once it has configured it.
            for (Bundle bundle : bundles) {
                if ("org.pbls.server".equals(bundle.getSymbolicName())) {
                    bundle.start();
                }
            }
        } catch (IOException | BundleException e) {
            throw new IllegalStateException("the bundles in " + folder + " cannot be started", e);
        }
        ServiceReference<Server> server = context.getServiceReference(Server.class);
        if (server == null) {
            throw new InputException(
                    "the server did not start; " + folder + " must hold its bundles, and the engine must be running");
        }
        return context.getService(server);
    }
}
