package org.pbls.shell.console;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.pbls.io.text.Text;

/** The console's {@code help}: an overview, the usage of a pbls command, or Gogo's help for any other. */
record Help(Commands commands, Session session) implements Function {
    private static final String USAGE = """
            pbls builds university course timetables.

            Usage: pbls                  open the shell
                   pbls COMMAND ...      run one command
                   pbls -c 'SCRIPT'      run a Gogo script

            Commands:""";

    @Override
    public @Nullable Object execute(CommandSession gogo, List<Object> arguments) throws Exception {
        PrintStream out = Process.Utils.current().out();
        if (arguments.isEmpty()) {
            overview(out);
            return null;
        }
        String typed = String.valueOf(arguments.get(0));
        String name = typed.substring(typed.indexOf(':') + 1);
        if (commands.names().contains(name)) {
            commands.usage(name).forEach(out::println);
        } else if (name.equals("exit")) {
            out.println("exit [CODE] leaves the shell or ends a script.");
        } else if (!session.commandNames().contains(name)) {
            throw session.unknownCommand(typed);
        } else if (GogoBuiltins.answersHelpOption(name)) {
            return ((Function) gogo.get("gogo:" + name)).execute(gogo, new ArrayList<>(List.of("--help")));
        } else {
            return ((Function) gogo.get("gogo:help")).execute(gogo, arguments);
        }
        return null;
    }

    private void overview(PrintStream out) {
        out.println(USAGE);
        for (String name : commands.names()) {
            out.println(String.format(Locale.ROOT, "  %-12s%s", name, commands.summary(name)));
        }
        String others = session.commandNames().stream()
                .filter(name -> !commands.names().contains(name))
                .map(Text::plain)
                .collect(Collectors.joining(" ", "", " "));
        out.println("\nFrom Gogo, Felix and deployed bundles:");
        out.print(others.replaceAll("(.{1,76}) ", "  $1\n"));
        out.println("\nhelp COMMAND shows a command's options and an example.");
    }
}
