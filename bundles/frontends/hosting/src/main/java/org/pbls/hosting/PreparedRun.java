package org.pbls.hosting;

import java.util.List;
import java.util.Optional;
import org.pbls.api.InputException;
import org.pbls.api.solver.Request;
import org.pbls.explain.Finding;
import org.pbls.io.options.Objectives;
import org.pbls.io.options.OptionValues;
import org.pbls.io.options.Options;
import org.pbls.io.rules.Scoring;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;

/**
 * A run that is ready to start, from any front end.
 *
 * @param instance what to solve, tied to the earlier timetable if there is one
 * @param request how to solve it
 * @param findings what rules out a complete timetable
 */
public record PreparedRun(Instance instance, Request request, List<Finding> findings) {
    /**
     * Applies the options of a line-up and of a start.
     *
     * @param read the instance, as {@link OptionValues#read} gave it
     * @param earlier the timetable that {@link Options#FROM} names
     */
    public static PreparedRun of(
            OptionValues options, String label, Instance read, Optional<Assignment> earlier, Scoring scoring) {
        int stability = options.get(Options.STABILITY).orElse(0);
        if (stability != 0 && earlier.isEmpty()) {
            throw new InputException(options.nameOf(Options.STABILITY) + " needs " + options.nameOf(Options.FROM)
                    + ", the timetable to stay close to");
        }
        Request request =
                options.request().label(label).from(earlier.orElse(null)).build();
        Instance instance = earlier.map(timetable -> Objectives.anchor(read, timetable, stability))
                .orElse(read);
        return new PreparedRun(instance, request, Finding.in(instance, scoring::leeway));
    }
}
