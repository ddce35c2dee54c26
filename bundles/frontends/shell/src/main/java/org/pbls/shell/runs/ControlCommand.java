package org.pbls.shell.runs;

import java.util.List;
import org.pbls.api.InputException;
import org.pbls.api.solver.Run;
import org.pbls.io.json.Figures;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.ExitCode;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** The commands that do one thing to a run and say how it stands then. */
public abstract class ControlCommand implements Command {
    @Mixin
    RunArgument argument = new RunArgument();

    abstract void act(Run run, Services services);

    @Override
    public Report run(Invocation invocation, Services services) {
        Run run = argument.findLive(services);
        act(run, services);
        return RunReport.brief(run);
    }

    @CommandLine.Command(
            header = "Hold a run and its clock.",
            description = "A paused run can be swapped into and saved.",
            footer = "pause 1")
    public static final class Pause extends ControlCommand {
        @Override
        void act(Run run, Services services) {
            run.pause();
        }
    }

    @CommandLine.Command(header = "Let a paused run go on.", footer = "resume 1")
    public static final class Resume extends ControlCommand {
        @Override
        void act(Run run, Services services) {
            run.resume();
        }
    }

    @CommandLine.Command(header = "Drop a run that has ended, with its timetable.", footer = "delete 1")
    public static final class Delete implements Command {
        @Mixin
        RunArgument argument = new RunArgument();

        @Override
        public Report run(Invocation invocation, Services services) {
            Run run = argument.find(services);
            if (!run.status().state().ended()) {
                throw new InputException("run " + run.id() + " has not ended; cancel it first");
            }
            run.close();
            return new Report(List.of("Deleted run " + run.id()), new Figures().put("id", run.id()), ExitCode.DONE);
        }
    }

    @CommandLine.Command(
            header = "End a run.",
            description = "Its best timetable goes to its --out file, and can still be saved with save.",
            footer = "cancel 1")
    public static final class Cancel extends ControlCommand {
        @Override
        void act(Run run, Services services) {
            run.cancel();
            services.background.awaitSaved(run);
        }
    }
}
