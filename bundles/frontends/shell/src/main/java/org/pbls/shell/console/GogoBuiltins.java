package org.pbls.shell.console;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Gogo's own commands. Their bundle is never started, as it would take over the terminal, so we register them. */
final class GogoBuiltins {
    private static final List<String> POSIX = List.of(
            "cat", "cd", "clear", "date", "echo", "grep", "head", "less", "ls", "nano", "pwd", "sleep", "sort", "tail",
            "watch", "wc");
    private static final List<String> PROCEDURAL =
            List.of("break", "continue", "each", "if", "not", "throw", "try", "until", "while");
    private static final List<String> BUILTIN = List.of(
            "bg",
            "fg",
            "format",
            "getopt",
            "history",
            "jobs",
            "keymap",
            "new",
            "set",
            "setopt",
            "tac",
            "type",
            "unsetopt");

    /** A bundle gets a new context each time that it starts. */
    private static Optional<BundleContext> registeredIn = Optional.empty();

    private GogoBuiltins() {}

    /** They stay registered until this bundle stops. */
    static synchronized void register(BundleContext context, CommandProcessor processor) {
        if (registeredIn.equals(Optional.of(context))) {
            return;
        }
        registeredIn = Optional.of(context);
        context.registerService(Converter.class, new Converters(context), null);
        register(context, new Posix(processor), POSIX);
        register(context, new Procedural(), PROCEDURAL);
        register(context, new Builtin(), BUILTIN);
        register(context, new Shell(new ShellContext(context), processor), List.of("help", "source"));
    }

    /** Gives a session the variables that these commands read. */
    static void prepare(CommandSession session, CommandProcessor processor, Terminal terminal) {
        session.put(Shell.VAR_TERMINAL, terminal);
        session.put(Shell.VAR_PROCESSOR, processor);
    }

    static void prepareForScripts(CommandSession session, CommandProcessor processor) throws IOException {
        // Asked only for its size and colours.
        prepare(session, processor, new DumbTerminal(InputStream.nullInputStream(), OutputStream.nullOutputStream()));
    }

    /** These have no methods for Gogo's help to describe. */
    static boolean answersHelpOption(String command) {
        return POSIX.contains(command) || PROCEDURAL.contains(command);
    }

    private static void register(BundleContext context, Object commands, List<String> names) {
        Map<String, Object> properties = Map.of(
                CommandProcessor.COMMAND_SCOPE,
                "gogo",
                CommandProcessor.COMMAND_FUNCTION,
                names.toArray(String[]::new));
        context.registerService(Object.class, commands, FrameworkUtil.asDictionary(properties));
    }

    private record ShellContext(BundleContext context) implements Shell.Context {
        @Override
        public String getProperty(String name) {
            return context.getProperty(name);
        }

        @Override
        public void exit() {
            throw new UnsupportedOperationException("only gosh calls this, and it is not registered");
        }
    }
}
