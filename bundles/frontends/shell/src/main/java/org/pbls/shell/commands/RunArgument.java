package org.pbls.shell.commands;

import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.api.solver.Run;
import picocli.CommandLine.Parameters;

/** The run that a command acts on: a mixin. */
final class RunArgument {
    static final String LABEL = "RUN";

    @Parameters(index = "0", paramLabel = LABEL, description = "The run's number, as submit and runs show it.")
    int id;

    Run find(Services services) {
        return services.jobs()
                .flatMap(queue -> queue.find(id))
                .or(() -> services.runs().stream().filter(run -> run.id() == id).findFirst())
                .orElseThrow(() -> Names.unknown(
                        "run",
                        String.valueOf(id),
                        services.runs().stream()
                                .map(run -> String.valueOf(run.id()))
                                .toList()));
    }

    /** Like {@link #find}, but refuses a run that has ended. */
    Run findLive(Services services) {
        Run run = find(services);
        if (run.status().state().ended()) {
            throw new InputException("run " + id + " has ended; save " + id + " FILE keeps its timetable");
        }
        return run;
    }
}
