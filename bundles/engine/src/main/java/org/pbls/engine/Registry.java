package org.pbls.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.pbls.api.solver.ComponentInfo;

/** The components that are there now, and the rule for two with one name. Thread-safe. */
final class Registry {
    /** By name; of two with one name, the higher ranking comes first, then the bundle installed later. */
    private static final Comparator<Provider> ORDER = Comparator.<Provider, String>comparing(provider -> provider.name)
            .thenComparing(provider -> provider.origin.ranking(), Comparator.reverseOrder())
            .thenComparing(provider -> provider.origin.bundleId(), Comparator.reverseOrder())
            .thenComparing(provider -> provider.origin.serviceId(), Comparator.reverseOrder());

    private volatile List<Provider> providers = List.of();

    synchronized void add(Provider provider) {
        List<Provider> all = new ArrayList<>(providers);
        all.add(provider);
        all.sort(ORDER);
        providers = List.copyOf(all);
    }

    synchronized void remove(Object service) {
        providers = providers.stream().filter(p -> p.service != service).toList();
    }

    /** Returns the component that a name stands for. */
    Optional<Provider> find(String name) {
        return providers.stream().filter(p -> p.name.equals(name)).findFirst();
    }

    /** Returns the components that match and are not shadowed, by name. */
    List<Provider> all(Predicate<Provider> wanted) {
        List<Provider> all = providers;
        return all.stream().filter(p -> !shadowed(p, all) && wanted.test(p)).toList();
    }

    List<String> names(Predicate<Provider> wanted) {
        return all(wanted).stream().map(p -> p.name).toList();
    }

    List<ComponentInfo> describe() {
        List<Provider> all = providers;
        return all.stream()
                .map(p -> p.info(shadowed(p, all)))
                .sorted(Comparator.comparing(ComponentInfo::role))
                .toList();
    }

    private static boolean shadowed(Provider provider, List<Provider> all) {
        int index = all.indexOf(provider);
        return index > 0 && all.get(index - 1).name.equals(provider.name);
    }
}
