package org.pbls.shell.commands;

import java.util.List;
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
        List<Run> runs = services.solver().runs();
        return runs.stream().filter(run -> run.id() == id).findFirst().orElseThrow(() -> {
            List<String> ids =
                    runs.stream().map(run -> String.valueOf(run.id())).toList();
            return Names.unknown("run", String.valueOf(id), ids);
        });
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
