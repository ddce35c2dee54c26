package org.pbls.shell.runs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.Swap;
import org.pbls.io.options.Quantities;
import org.pbls.io.text.Text;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.Completion;
import org.pbls.shell.command.ExitCode;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
        header = "Change the components of a run while it goes on.",
        description = "All the changes are made together, or none. Naming a component that was set aside gives it"
                + " another try.",
        footer = "swap 1 --search arda --add ns7 --remove ns2 --set arda.list=20")
public final class SwapCommand implements Command {
    @Mixin
    RunArgument argument = new RunArgument();

    @Option(names = "--search", paramLabel = "SEARCH", description = "Use this local search.")
    @Nullable
    String search;

    @Option(names = "--controller", paramLabel = "CONTROLLER", description = "Use this controller.")
    @Nullable
    String controller;

    @Option(names = "--add", paramLabel = Completion.MOVER, split = ",", description = "Add neighbourhoods or shakes.")
    List<String> add = new ArrayList<>();

    @Option(names = "--remove", paramLabel = Completion.MOVER, split = ",", description = "Take some out.")
    List<String> remove = new ArrayList<>();

    @Option(names = "--set", paramLabel = Completion.SETTING, description = "Set a parameter; may be repeated.")
    List<String> settings = new ArrayList<>();

    @Override
    public Report run(Invocation invocation, Services services) {
        if (search == null && controller == null && add.isEmpty() && remove.isEmpty() && settings.isEmpty()) {
            throw new InputException("swap: nothing to change; give --search, --controller, --add, --remove or --set");
        }
        Run run = argument.findLive(services);
        long seen = Progress.lastEventOf(run);
        long start = System.nanoTime();
        run.swap(new Swap(search, controller, add, remove, Quantities.settings(settings)));
        double millis = (double) (System.nanoTime() - start) / 1e6;

        List<String> lines = new ArrayList<>();
        run.events().stream().filter(event -> event.number() > seen).forEach(event -> lines.add(event.text()));
        lines.add(lines.isEmpty() ? "Nothing changed." : "In effect after " + Text.decimal(millis, 1) + " ms.");
        return new Report(lines, RunReport.figuresOf(run).put("milliseconds", millis), ExitCode.DONE);
    }
}
