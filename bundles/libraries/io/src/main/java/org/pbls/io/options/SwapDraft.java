package org.pbls.io.options;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbls.api.Names;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.ComponentInfo.Role;
import org.pbls.api.solver.Swap;
import org.pbls.io.rules.Statement;
import org.pbls.io.rules.UseReader;
import org.pbls.model.Instance;
import org.pbls.model.Use;

/** A {@link Swap} that options fill in one by one. */
final class SwapDraft {
    @Nullable
    String search;

    @Nullable
    String controller;

    List<String> add = List.of();
    List<String> remove = List.of();
    Map<String, String> settings = Map.of();
    List<Statement> rules = List.of();

    /** The instance is asked for only if a rule may be meant, as a server has to read it. */
    Swap build(List<ComponentInfo> components, Supplier<Instance> instance) {
        Map<String, Role> roles = new HashMap<>();
        components.stream().filter(each -> !each.shadowed()).forEach(each -> roles.put(each.name(), each.role()));
        // A mistyped name goes with its nearest, so that its error suggests that one.
        List<String> added = add.stream()
                .filter(name -> Names.nearest(name, roles.keySet()).stream()
                        .limit(1)
                        .anyMatch(near -> roles.get(near) == Role.RULE))
                .toList();
        // A run may have a rule whose bundle has gone.
        List<String> removed = remove.stream()
                .filter(name -> roles.containsKey(name)
                        ? roles.get(name) == Role.RULE
                        : instance.get().rules().stream().map(Use::rule).anyMatch(name::equals))
                .toList();
        List<Statement> stated = Stream.concat(
                        rules.stream(), added.stream().map(name -> new Statement(name, Map.of())))
                .toList();
        return new Swap(
                search,
                controller,
                add.stream().filter(name -> !added.contains(name)).toList(),
                remove.stream().filter(name -> !removed.contains(name)).toList(),
                settings,
                stated.isEmpty() ? List.of() : new UseReader(instance.get()).read(stated, ""),
                removed);
    }
}
