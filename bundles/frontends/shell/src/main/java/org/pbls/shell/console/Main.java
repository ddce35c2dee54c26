package org.pbls.shell.console;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.ToIntFunction;
import org.apache.felix.service.command.CommandProcessor;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pbls.api.Names;
import org.pbls.io.text.Text;
import org.pbls.shell.background.BackgroundRuns;
import org.pbls.shell.background.Notices;
import org.pbls.shell.command.ExitCode;
import org.pbls.shell.deploy.Deployments;

/** What the launcher calls with the command line: runs one command, a script or the shell, for an exit code. */
@Component(property = "pbls.main=true")
public final class Main implements ToIntFunction<List<String>> {
    private static final int STDIN = 0;
    private static final int STDERR = 2;

    private final BundleContext context;
    private final CommandProcessor processor;
    private final Commands commands;
    private final Notices notices;
    private final Deployments deployments;
    private final BackgroundRuns background;

    /** Called by Declarative Services. */
    @Activate
    public Main(
            BundleContext context,
            @Reference CommandProcessor processor,
            @Reference Commands commands,
            @Reference Notices notices,
            @Reference Deployments deployments,
            @Reference BackgroundRuns background) {
        this.context = context;
        this.processor = processor;
        this.commands = commands;
        this.notices = notices;
        this.deployments = deployments;
        this.background = background;
    }

    @Override
    public int applyAsInt(List<String> arguments) {
        deployments.watch();
        try {
            if (arguments.isEmpty() && isTerminal(STDIN)) {
                GogoBuiltins.register(context, processor);
                return InteractiveShell.runOnSystemTerminal(processor, commands, notices);
            }
            // Not System.out, which Gogo has redirected to the session.
            try (Session session = new Session(
                    processor,
                    commands,
                    new FileInputStream(FileDescriptor.in),
                    new FileOutputStream(FileDescriptor.out),
                    new FileOutputStream(FileDescriptor.err))) {
                session.gogo().put(Commands.ON_TERMINAL, isTerminal(STDERR));
                int exitCode = run(session, arguments);
                return session.lostOutput() ? session.refuse("standard output cannot be written") : exitCode;
            }
        } catch (IOException e) {
            System.err.println("pbls: cannot use the terminal: " + Text.plain(e.toString()));
            return ExitCode.FAULT;
        } finally {
            // While every bundle that saving needs is still running.
            background.endAll();
        }
    }

    private int run(Session session, List<String> arguments) throws IOException {
        String first = arguments.isEmpty() ? "" : arguments.get(0);
        List<String> rest = arguments.stream().skip(1).toList();
        if (commands.names().contains(first)) {
            // The quick way, which loads nothing of JLine.
            return session.runCommand(first, rest);
        }
        GogoBuiltins.register(context, processor);
        GogoBuiltins.prepareForScripts(session.gogo(), processor);
        if (arguments.isEmpty()) {
            return session.runScript(new String(System.in.readAllBytes(), Charset.defaultCharset()));
        }
        return switch (first) {
            case "-c" ->
                rest.size() == 1
                        ? session.runScript(rest.get(0))
                        : session.refuse("-c takes one script, in quotes: pbls -c 'lb | grep pbls'");
            case "-h", "--help" -> session.runCommand("help", rest);
            case "--version" ->
                session.runCommand("echo", List.of("pbls " + context.getBundle().getVersion()));
            default ->
                first.startsWith("-")
                        ? session.refuse(Names.unknown("option", first, List.of("-c", "--help", "--version")))
                        : session.runCommand(first, rest);
        };
    }

    /** Java cannot tell for one stream alone, so the launch script lists the descriptors that are terminals. */
    private static boolean isTerminal(int descriptor) {
        String terminals = System.getProperty("pbls.terminals");
        return terminals == null ? hasConsole() : terminals.contains(Integer.toString(descriptor));
    }

    @SuppressWarnings("SystemConsoleNull") // Its replacement, Console.isTerminal, needs Java 22.
    private static boolean hasConsole() {
        return System.console() != null;
    }
}
