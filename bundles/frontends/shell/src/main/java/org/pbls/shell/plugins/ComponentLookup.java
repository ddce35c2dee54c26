package org.pbls.shell.plugins;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.Solver;

/** Finds the services behind the names of components. */
record ComponentLookup(BundleContext context, Solver solver) {
    /** Applies an action to the service of the component that runs would use under a name. */
    <T> T with(String name, Function<Object, T> action) {
        List<ComponentInfo> components = solver.components();
        ServiceReference<?> reference = components.stream()
                .filter(info -> info.name().equals(name) && !info.shadowed())
                .flatMap(info -> servicesOf(info.bundleId()))
                .filter(candidate -> name.equals(candidate.getProperty("pbls.name")))
                .findFirst()
                .orElseThrow(() -> Names.unknown(
                        "component",
                        name,
                        components.stream().map(ComponentInfo::name).toList()));
        try {
            Object service = context.getService(reference);
            if (service == null) {
                throw new InputException("the " + name + " bundle is not running; find it with lb, and start it");
            }
            return action.apply(service);
        } finally {
            context.ungetService(reference);
        }
    }

    private Stream<ServiceReference<?>> servicesOf(long bundleId) {
        Bundle bundle = context.getBundle(bundleId);
        ServiceReference<?>[] registered = bundle == null ? null : bundle.getRegisteredServices();
        return registered == null ? Stream.empty() : Stream.of(registered);
    }
}
