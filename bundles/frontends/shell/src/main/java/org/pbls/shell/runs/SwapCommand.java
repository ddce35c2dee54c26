package org.pbls.shell.runs;

import java.util.ArrayList;
import java.util.List;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.Swap;
import org.pbls.io.options.Occasion;
import org.pbls.io.text.Text;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.DeclaredOptions;
import org.pbls.shell.command.ExitCode;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
        header = "Change the components or rules of a run while it goes on.",
        description = "All the changes are made together, or none. Naming a component that was set aside gives it"
                + " another try.",
        footer = "swap 1 --search arda --add ns7 --remove ns2 --set arda.list=20")
public final class SwapCommand implements Command {
    @Mixin
    RunArgument argument = new RunArgument();

    @Mixin
    DeclaredOptions options = new DeclaredOptions(Occasion.SWAP);

    @Override
    public Report run(Invocation invocation, Services services) {
        Run run = argument.findLive(services);
        Swap swap = options.values()
                .swap(services.solver().components(), run.status().lineUp(), run::instance);
        long seen = Progress.lastEventOf(run);
        long start = System.nanoTime();
        run.swap(swap);
        double millis = (double) (System.nanoTime() - start) / 1e6;

        List<String> lines = new ArrayList<>();
        run.events().stream().filter(event -> event.number() > seen).forEach(event -> lines.add(event.text()));
        lines.add(lines.isEmpty() ? "Nothing changed." : "In effect after " + Text.decimal(millis, 1) + " ms.");
        return new Report(lines, RunReport.figuresOf(run).put("milliseconds", millis), ExitCode.DONE);
    }
}
