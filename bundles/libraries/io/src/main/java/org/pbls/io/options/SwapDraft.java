package org.pbls.io.options;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbls.api.Names;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.ComponentInfo.Role;
import org.pbls.api.solver.LineUp;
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
    Swap build(List<ComponentInfo> components, LineUp lineUp, Supplier<Instance> instance) {
        Set<String> moves = named(components, Role.NEIGHBOURHOOD, Role.SHAKE);
        moves.add(LineUp.ALL);
        Set<String> installed = named(components, Role.RULE);
        List<String> added = rulesAmong(add, moves, () -> installed, "neighbourhood or rule");
        // A run may have a move or a rule whose bundle has gone.
        moves.addAll(lineUp.neighbourhoods());
        moves.addAll(lineUp.shakes());
        List<String> removed = rulesAmong(
                remove,
                moves,
                () -> instance.get().rules().stream().map(Use::rule).toList(),
                "neighbourhood or rule of this run");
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

    /** Refuses a name that is neither a move nor a rule. */
    private static List<String> rulesAmong(
            List<String> names, Set<String> moves, Supplier<Collection<String>> rules, String noun) {
        List<String> others =
                names.stream().filter(name -> !moves.contains(name)).toList();
        Collection<String> known = others.isEmpty() ? List.of() : rules.get();
        for (String name : others) {
            if (!known.contains(name)) {
                throw Names.unknown(
                        noun,
                        name,
                        Stream.concat(moves.stream(), known.stream()).toList());
            }
        }
        return others;
    }

    private static Set<String> named(List<ComponentInfo> components, Role... roles) {
        return components.stream()
                .filter(each -> !each.shadowed() && List.of(roles).contains(each.role()))
                .map(ComponentInfo::name)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
