package org.pbls.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pbls.api.solver.ComponentInfo.Role;
import org.pbls.api.solver.LineUp;

/**
 * Resolves one run's line-up to a {@link Cast}, leaving out what was set aside and finding stand-ins. Guarded by the
 * run's lock.
 */
final class Casting {
    private final Registry registry;
    private final LineUps lineUps;
    private final RuleBook ruleBook;
    private final LineUp preset;

    /** Service ids by name. An updated bundle has a new id, and so gets another try. */
    private final Map<String, Long> setAside = new HashMap<>();

    private List<Seat> seated = List.of();

    Casting(Registry registry, LineUp preset) {
        this.registry = registry;
        this.lineUps = new LineUps(registry);
        this.ruleBook = new RuleBook(registry);
        this.preset = preset;
    }

    /** Returns false if it had been set aside already. */
    boolean setAside(Provider provider) {
        Long id = provider.origin.serviceId();
        return !id.equals(setAside.put(provider.name, id));
    }

    void pardon(@Nullable String name) {
        setAside.remove(name);
    }

    /** Makes the next cast open the controller anew, as a lost thread may have left its strategy half changed. */
    void dropController() {
        seated = seated.stream().filter(s -> s.provider.role != Role.CONTROLLER).toList();
    }

    void release() {
        seated = List.of();
    }

    /**
     * Resolves a line-up. Another component stands in for one that was set aside.
     *
     * @param constructing whether a thread lacks its first timetable; otherwise the construction is cast only for a controller that has called it
     * @param anySearch whether another local search may also stand in for one that was stopped
     */
    Cast cast(LineUp lineUp, Problem problem, boolean constructing, boolean anySearch) {
        List<String> missing = new ArrayList<>();
        for (Provider rule : ruleBook.outdated(problem)) {
            missing.add("the rule " + rule.name
                    + (ruleBook.find(rule.name).isPresent() ? " (its new bundle has failed)" : " (it is not active)"));
        }
        Seat controller = lead(lineUp, Role.CONTROLLER, lineUp.controller(), preset.controller(), false, missing);
        Seat construction = constructing || (controller != null && controller.callsConstruction)
                ? lead(lineUp, Role.CONSTRUCTION, lineUp.construction(), preset.construction(), false, missing)
                : null;
        Seat search = lead(lineUp, Role.SEARCH, lineUp.search(), preset.search(), anySearch, missing);
        List<Seat> neighbourhoods = movers(lineUp, lineUp.neighbourhoods(), Role.NEIGHBOURHOOD);
        if (neighbourhoods.isEmpty()
                && lineUps.expand(lineUp.neighbourhoods(), Role.NEIGHBOURHOOD).stream()
                        .anyMatch(this::isSetAside)) {
            neighbourhoods = movers(lineUp, preset.neighbourhoods(), Role.NEIGHBOURHOOD);
        }
        if (neighbourhoods.isEmpty()) {
            missing.add(wanted(Role.NEIGHBOURHOOD, lineUp.neighbourhoods()));
        }
        List<Seat> shakes = movers(lineUp, lineUp.shakes(), Role.SHAKE);
        Cast cast = new Cast(
                construction, controller, search, neighbourhoods, shakes, problem, EngineSettings.of(lineUp), missing);
        seated = cast.seats();
        return cast;
    }

    private @Nullable Seat lead(
            LineUp lineUp, Role role, String name, String usual, boolean anyWillDo, List<String> missing) {
        Predicate<Provider> fits = provider -> provider.role == role && usable(provider);
        Optional<Provider> found = registry.find(name).filter(fits);
        if (found.isEmpty() && (anyWillDo || isSetAside(name))) {
            found = registry.find(usual)
                    .filter(fits)
                    .or(() -> registry.all(fits).stream().findFirst());
        }
        if (found.isEmpty()) {
            missing.add(wanted(role, List.of(name)));
        }
        return found.map(provider -> seat(lineUp, provider)).orElse(null);
    }

    private List<Seat> movers(LineUp lineUp, List<String> names, Role role) {
        return lineUps.expand(names, role).stream()
                .flatMap(name -> registry.find(name).stream())
                .filter(provider -> provider.proposesMoves() && usable(provider))
                .map(provider -> seat(lineUp, provider))
                .toList();
    }

    private String wanted(Role role, List<String> names) {
        List<String> reasons = names.stream()
                .map(name -> name.equals(LineUp.ALL)
                        ? "none is active"
                        : name + (isSetAside(name) ? " was set aside" : " is not active"))
                .toList();
        return "a " + LineUps.noun(role) + " (" + (names.isEmpty() ? "it has none" : String.join(", ", reasons)) + ")";
    }

    private boolean usable(Provider provider) {
        return setAside.getOrDefault(provider.name, -1L) != provider.origin.serviceId();
    }

    private boolean isSetAside(String name) {
        return registry.find(name).filter(provider -> !usable(provider)).isPresent();
    }

    private Seat seat(LineUp lineUp, Provider provider) {
        Map<String, String> values = valuesFor(lineUp, provider);
        return seated.stream()
                .filter(seat -> seat.provider == provider && seat.values.equals(values))
                .findFirst()
                .orElseGet(() -> new Seat(provider, values, weight(provider, values)));
    }

    private static double weight(Provider provider, Map<String, String> values) {
        String set = values.get(Provider.WEIGHT);
        return set == null || !provider.proposesMoves() ? provider.weight : Double.parseDouble(set);
    }

    private static Map<String, String> valuesFor(LineUp lineUp, Provider provider) {
        Map<String, String> values = new HashMap<>();
        String prefix = provider.name + ".";
        lineUp.settings().forEach((key, value) -> {
            if (key.startsWith(prefix)) {
                values.put(key.substring(prefix.length()), value);
            }
        });
        return values;
    }
}
