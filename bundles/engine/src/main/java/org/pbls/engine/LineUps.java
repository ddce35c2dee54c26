package org.pbls.engine;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.api.solver.ComponentInfo.Role;
import org.pbls.api.solver.LineUp;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Swap;

/** Turns what users ask for into a line-up, and refuses wrong names and values with an {@link InputException}. */
final class LineUps {
    private final Registry registry;

    LineUps(Registry registry) {
        this.registry = registry;
    }

    LineUp of(Request request, LineUp preset) {
        // A preset's neighbourhoods may have been stopped; the run does without them until they are back.
        List<String> neighbourhoods = request.neighbourhoods().map(this::movers).orElse(preset.neighbourhoods());
        if (neighbourhoods.isEmpty()) {
            throw new InputException("a run needs at least one neighbourhood");
        }
        return new LineUp(
                require(Role.CONSTRUCTION, request.construction().orElse(preset.construction())),
                require(Role.CONTROLLER, request.controller().orElse(preset.controller())),
                require(Role.SEARCH, request.search().orElse(preset.search())),
                neighbourhoods,
                request.shakes().map(this::movers).orElse(preset.shakes()),
                settings(preset.settings(), request.settings()));
    }

    LineUp swapped(LineUp old, Swap swap) {
        List<String> neighbourhoods = new ArrayList<>(old.neighbourhoods());
        List<String> shakes = new ArrayList<>(old.shakes());
        for (String name : swap.remove()) {
            boolean removed = remove(name, neighbourhoods, Role.NEIGHBOURHOOD);
            if (!remove(name, shakes, Role.SHAKE) && !removed) {
                List<String> members = new ArrayList<>(expand(neighbourhoods, Role.NEIGHBOURHOOD));
                members.addAll(expand(shakes, Role.SHAKE));
                throw Names.unknown("neighbourhood of this run", name, members);
            }
        }
        for (String name : movers(swap.add())) {
            boolean shake =
                    registry.find(name).filter(p -> p.role == Role.SHAKE).isPresent();
            List<String> list = shake ? shakes : neighbourhoods;
            if (!list.contains(name)) {
                list.add(name);
            }
        }
        return new LineUp(
                old.construction(),
                swap.controller() == null ? old.controller() : require(Role.CONTROLLER, swap.controller()),
                swap.search() == null ? old.search() : require(Role.SEARCH, swap.search()),
                neighbourhoods,
                shakes,
                settings(old.settings(), swap.settings()));
    }

    /** Returns the names with {@code all} replaced by what it stands for now. */
    List<String> expand(List<String> names, Role role) {
        Set<String> expanded = new LinkedHashSet<>();
        for (String name : names) {
            expanded.addAll(name.equals(LineUp.ALL) ? registry.names(p -> p.role == role) : List.of(name));
        }
        return List.copyOf(expanded);
    }

    static String noun(Role role) {
        return role == Role.SEARCH ? "local search" : role.name().toLowerCase(Locale.ROOT);
    }

    /** Taking one out of {@code all} fixes the list as the others that are there now. */
    private boolean remove(String name, List<String> names, Role role) {
        List<String> expanded = expand(names, role);
        if (expanded.contains(name)) {
            names.clear();
            names.addAll(expanded);
        }
        return names.remove(name);
    }

    private String require(Role role, String name) {
        List<String> valid = registry.names(p -> p.role == role);
        if (!valid.contains(name)) {
            throw Names.unknown(noun(role), name, valid);
        }
        return name;
    }

    /** Any neighbourhood may be listed as improving or as shaking, whatever role it was made for. */
    private List<String> movers(List<String> names) {
        List<String> valid = new ArrayList<>(registry.names(Provider::proposesMoves));
        valid.add(LineUp.ALL);
        for (String name : names) {
            if (!valid.contains(name)) {
                throw Names.unknown("neighbourhood", name, valid);
            }
        }
        return names.stream().distinct().toList();
    }

    private Map<String, String> settings(Map<String, String> old, Map<String, String> given) {
        Map<String, String> settings = new TreeMap<>(old);
        given.forEach((key, value) -> settings.put(key, spec(key).check(key, value)));
        return settings;
    }

    private ParameterSpec spec(String key) {
        int dot = key.indexOf('.');
        if (dot < 0) {
            throw new InputException("\"" + key + "\" is not of the form component.parameter");
        }
        String component = key.substring(0, dot);
        List<ParameterSpec> specs = parametersOf(component);
        List<String> keys = specs.stream().map(s -> component + "." + s.name()).toList();
        if (!keys.contains(key)) {
            throw Names.unknown("parameter", key, keys);
        }
        return specs.get(keys.indexOf(key));
    }

    private List<ParameterSpec> parametersOf(String component) {
        if (component.equals(EngineSettings.NAME)) {
            return EngineSettings.PARAMETERS;
        }
        List<String> valid = new ArrayList<>(registry.names(p -> true));
        valid.add(EngineSettings.NAME);
        return registry.find(component)
                .orElseThrow(() -> Names.unknown("component", component, valid))
                .parameters();
    }
}
