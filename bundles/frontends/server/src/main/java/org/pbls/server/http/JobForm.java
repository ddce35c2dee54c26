package org.pbls.server.http;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pbls.api.InputException;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Solver;
import org.pbls.api.solver.Swap;
import org.pbls.io.options.Quantities;

/** Turns fields into what the solver takes. They are solve's options, less those that name a file on the server. */
final class JobForm {
    static final Set<String> OPTIONS = Set.of(
            "label",
            "preset",
            "time",
            "moves",
            "iterations",
            "endless",
            "target",
            "seed",
            "threads",
            "construction",
            "controller",
            "search",
            "neighbourhoods",
            "shakes",
            "set",
            "weights",
            "stability");

    static final Set<String> SWAP = Set.of("search", "controller", "add", "remove", "set");

    private static final int LONGEST_LABEL = 200;

    private JobForm() {}

    static Request.Builder request(Fields fields, Solver solver) {
        Request.Builder request = Request.builder()
                .construction(fields.text("construction").orElse(null))
                .controller(fields.text("controller").orElse(null))
                .search(fields.text("search").orElse(null))
                .neighbourhoods(fields.all("neighbourhoods").isEmpty() ? null : fields.list("neighbourhoods"))
                .shakes(fields.all("shakes").isEmpty() ? null : fields.list("shakes"))
                .budget(budget(fields).orElse(null));
        fields.text("preset").ifPresent(request::preset);
        fields.value("target", Quantities::smallCount).ifPresent(request::target);
        fields.value("seed", Quantities::count).ifPresent(request::seed);
        fields.value("threads", Quantities::smallCount).ifPresent(request::threads);
        settings(fields, solver).forEach(request::set);
        return request;
    }

    static String label(Upload upload) {
        String label = upload.fields.text("label").orElse(upload.name());
        return label.substring(0, Math.min(LONGEST_LABEL, label.length()));
    }

    static Swap swap(Fields fields, Solver solver) {
        if (SWAP.stream().allMatch(name -> fields.all(name).isEmpty())) {
            throw new InputException("nothing to change; give search, controller, add, remove or set");
        }
        return new Swap(
                fields.text("search").orElse(null),
                fields.text("controller").orElse(null),
                fields.list("add"),
                fields.list("remove"),
                settings(fields, solver));
    }

    private static Optional<Budget> budget(Fields fields) {
        Budget budget = new Budget(
                fields.value("time", Quantities::time).orElse(null),
                fields.value("moves", Quantities::count).orElse(null),
                fields.value("iterations", Quantities::count).orElse(null));
        String endless = fields.text("endless").orElse("false");
        if (!endless.matches("true|false") || (endless.equals("true") && !budget.equals(Budget.ENDLESS))) {
            throw new InputException("endless is true or false, and cannot go with time, moves or iterations");
        }
        return endless.equals("true") || !budget.equals(Budget.ENDLESS) ? Optional.of(budget) : Optional.empty();
    }

    /** A plug-in may take a text parameter for a path or a command, so those can be set only from the shell. */
    private static Map<String, String> settings(Fields fields, Solver solver) {
        Map<String, String> settings = Quantities.settings(fields.all("set"));
        for (ComponentInfo component : settings.isEmpty() ? List.<ComponentInfo>of() : solver.components()) {
            for (ComponentInfo.Parameter parameter : component.parameters()) {
                String key = component.name() + "." + parameter.name();
                if (parameter.type().equals("string") && settings.containsKey(key)) {
                    throw new InputException(key + " is text, which cannot be set over HTTP");
                }
            }
        }
        return settings;
    }
}
