package org.pbls.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.ComponentInfo.Role;

/**
 * One registration of a component's service. It holds the component's class loader, so nothing that outlives the
 * registration may refer to it. Compared by identity: an updated bundle gives a new provider.
 */
final class Provider {
    /** Where a service comes from. Service ids are never used twice. */
    record Origin(long serviceId, int ranking, long bundleId, String bundle, String version) {}

    /** The parameter that the engine adds to every neighbourhood. */
    static final String WEIGHT = "weight";

    final String name;
    final Role role;
    final Object service;
    final Origin origin;

    /** For a neighbourhood: its default share of the draws. */
    final double weight;

    private final String description;
    private final Supplier<List<ParameterSpec>> reader;
    private @Nullable List<ParameterSpec> parameters;

    Provider(
            String name,
            Role role,
            String description,
            double weight,
            Object service,
            Origin origin,
            Supplier<List<ParameterSpec>> reader) {
        this.name = name;
        this.role = role;
        this.description = description;
        this.weight = weight;
        this.service = service;
        this.origin = origin;
        this.reader = reader;
    }

    /** Read on first use: parsing every bundle's metatype would slow each start-up. */
    synchronized List<ParameterSpec> parameters() {
        if (parameters == null) {
            List<ParameterSpec> specs = new ArrayList<>(reader.get());
            if (proposesMoves()) {
                specs.removeIf(spec -> spec.name().equals(WEIGHT));
                specs.add(ParameterSpec.number(WEIGHT, weight, 0, "Share of the draws, in searches that weigh them"));
            }
            parameters = List.copyOf(specs);
        }
        return parameters;
    }

    boolean proposesMoves() {
        return role == Role.NEIGHBOURHOOD || role == Role.SHAKE;
    }

    ComponentInfo info(boolean shadowed) {
        List<ComponentInfo.Parameter> infos =
                parameters().stream().map(ParameterSpec::info).toList();
        return new ComponentInfo(
                name, role, description, origin.bundleId(), origin.bundle(), origin.version(), shadowed, infos);
    }

    @Override
    public String toString() {
        return name + " (" + origin.bundle() + " " + origin.version() + ")";
    }
}
