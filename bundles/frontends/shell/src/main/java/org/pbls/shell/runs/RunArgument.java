package org.pbls.shell.runs;

import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.api.solver.Run;
import org.pbls.shell.command.Completion;
import org.pbls.shell.command.Services;
import picocli.CommandLine.Parameters;

/** The run that a command acts on: a mixin. */
final class RunArgument {
    @Parameters(index = "0", paramLabel = Completion.RUN, description = "The run's number, as submit and runs show it.")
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
