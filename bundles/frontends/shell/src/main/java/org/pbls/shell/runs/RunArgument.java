package org.pbls.shell.runs;

import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.api.solver.Run;
import org.pbls.io.options.Quantities;
import org.pbls.shell.command.Completion;
import org.pbls.shell.command.Services;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The run that a command acts on: a mixin. */
final class RunArgument {
    @Parameters(
            index = "0",
            converter = RunNumber.class,
            paramLabel = Completion.RUN,
            description = "The run's number, as submit and runs show it.")
    int id;

    /** Picocli makes it by reflection. */
    static final class RunNumber implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String typed) {
            try {
                return Quantities.smallCount(typed);
            } catch (InputException e) {
                throw new TypeConversionException("\"" + typed + "\" is not a run's number; runs lists them");
            }
        }
    }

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
