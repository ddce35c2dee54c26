package org.pbls.shell.console;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.threadio.ThreadIO;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.pbls.shell.bench.BenchCommand;
import org.pbls.shell.bench.ReportCommand;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.Completion;
import org.pbls.shell.command.Services;
import org.pbls.shell.command.Syntax;
import org.pbls.shell.plugins.ComponentsCommand;
import org.pbls.shell.plugins.ProbeCommand;
import org.pbls.shell.plugins.ScaffoldCommand;
import org.pbls.shell.runs.ControlCommand;
import org.pbls.shell.runs.FollowCommand;
import org.pbls.shell.runs.RunsCommand;
import org.pbls.shell.runs.SaveCommand;
import org.pbls.shell.runs.SolveCommand;
import org.pbls.shell.runs.StatusCommand;
import org.pbls.shell.runs.SubmitCommand;
import org.pbls.shell.runs.SwapCommand;
import org.pbls.shell.serving.BackupCommand;
import org.pbls.shell.serving.ServeCommand;
import org.pbls.shell.timetables.CompareCommand;
import org.pbls.shell.timetables.ConvertCommand;
import org.pbls.shell.timetables.DescribeCommand;
import org.pbls.shell.timetables.ExplainCommand;
import org.pbls.shell.timetables.ExportCommand;
import org.pbls.shell.timetables.GenerateCommand;
import org.pbls.shell.timetables.ValidateCommand;
import picocli.CommandLine;

/** Offers the commands of scope {@code pbls} to Gogo, and their help and completion to the console. */
@Component(service = Commands.class, immediate = true)
public final class Commands {
    /** The session variable that holds the {@link ExitCode} of the last command. */
    public static final String EXIT_CODE = ".exitCode";

    /** The session variable that holds the value which the last command returned, having printed it already. */
    public static final String PRINTED = ".printed";

    /** The session variable that is true if standard error is a terminal. */
    public static final String ON_TERMINAL = ".onTerminal";

    private final Map<String, Supplier<Command>> commands = new LinkedHashMap<>();
    private final Set<Execution> executions = ConcurrentHashMap.newKeySet();
    private final Services services;
    private final ThreadIO threadIo;
    private final List<ServiceRegistration<Function>> registrations;

    /** Registers each command as a Gogo function, which unlike a method gets its words as they were typed. */
    @Activate
    public Commands(BundleContext context, @Reference Services services, @Reference ThreadIO threadIo) {
        this.services = services;
        this.threadIo = threadIo;
        commands.put("solve", SolveCommand::new);
        commands.put("validate", ValidateCommand::new);
        commands.put("explain", ExplainCommand::new);
        commands.put("compare", CompareCommand::new);
        commands.put("export", ExportCommand::new);
        commands.put("convert", ConvertCommand::new);
        commands.put("describe", DescribeCommand::new);
        commands.put("generate", GenerateCommand::new);
        commands.put("bench", BenchCommand::new);
        commands.put("report", ReportCommand::new);
        commands.put("components", ComponentsCommand::new);
        commands.put("submit", SubmitCommand::new);
        commands.put("runs", RunsCommand::new);
        commands.put("status", StatusCommand::new);
        commands.put("follow", FollowCommand::new);
        commands.put("swap", SwapCommand::new);
        commands.put("pause", ControlCommand.Pause::new);
        commands.put("resume", ControlCommand.Resume::new);
        commands.put("cancel", ControlCommand.Cancel::new);
        commands.put("save", SaveCommand::new);
        commands.put("delete", ControlCommand.Delete::new);
        commands.put("serve", ServeCommand::new);
        commands.put("backup", BackupCommand::new);
        commands.put("scaffold", ScaffoldCommand::new);
        commands.put("probe", ProbeCommand::new);
        registrations = commands.keySet().stream()
                .map(name -> context.registerService(
                        Function.class,
                        (session, arguments) -> execute(name, session, arguments),
                        FrameworkUtil.asDictionary(Map.of(
                                CommandProcessor.COMMAND_SCOPE, "pbls", CommandProcessor.COMMAND_FUNCTION, name))))
                .toList();
    }

    @Deactivate
    void deactivate() {
        registrations.forEach(ServiceRegistration::unregister);
        stop(execution -> true);
    }

    /** Returns the commands' names, in the order of the help. */
    public List<String> names() {
        return List.copyOf(commands.keySet());
    }

    /** Returns one line about a command. */
    public String summary(String name) {
        return create(name).getClass().getAnnotation(CommandLine.Command.class).header()[0];
    }

    /** Returns a command's help. */
    public List<String> usage(String name) {
        return new Syntax(name, create(name)).usage();
    }

    /** Returns what may stand in place of the word being typed, given the arguments before it. */
    public Completion complete(String name, List<String> before, String typed) {
        return Completion.of(
                new Syntax(name, create(name)),
                before,
                typed,
                services.solverIfRunning().orElse(null),
                services::runs);
    }

    /** Waits for the commands that Ctrl-C has hit to save and print their results, which Gogo does not wait for. */
    public void awaitInterrupted(CommandSession session) {
        stop(execution -> execution.belongsTo(session) && execution.isAbandoned());
    }

    /** Stops all of a session's commands, and waits for them to save and print their results. */
    public void stopAll(CommandSession session) {
        stop(execution -> execution.belongsTo(session));
    }

    private void stop(Predicate<Execution> which) {
        List<Execution> stopping = executions.stream().filter(which).toList();
        stopping.forEach(Execution::requestStop);
        stopping.forEach(Execution::awaitEnd);
    }

    private @Nullable Object execute(String name, CommandSession session, List<Object> arguments) {
        Execution execution = new Execution(name, session);
        executions.add(execution);
        try {
            return execution.run(create(name), arguments, services, threadIo);
        } finally {
            executions.remove(execution);
        }
    }

    private Command create(String name) {
        return Objects.requireNonNull(commands.get(name), name).get();
    }
}
