package org.pbls.shell.console;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;
import org.apache.felix.service.threadio.ThreadIO;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.model.RuleFault;
import org.pbls.model.Use;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.ExitCode;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import org.pbls.shell.command.Syntax;

/**
 * One command as Gogo runs it.
 *
 * <p>Ctrl-C interrupts Gogo's thread and drops its return value, and an interrupt closes any channel in use, the
 * terminal's included. So the command runs and prints on a thread of its own, and an interrupt only asks it to stop.
 */
final class Execution {
    private final String name;
    private final CommandSession session;
    private final Process process = Process.Utils.current();
    private final Invocation invocation;
    private final CountDownLatch ended = new CountDownLatch(1);

    // Written before the latch opens, and read after.
    private int exitCode = ExitCode.FAULT;
    private @Nullable Object value;

    Execution(String name, CommandSession session) {
        this.name = name;
        this.session = session;
        this.invocation = new Invocation(process.out(), process.err(), session.currentDir(), this::onTerminal);
    }

    /** Returns the command's figures as a map, for scripts. */
    @Nullable
    Object run(Command command, List<Object> arguments, Services services, ThreadIO threadIo) {
        Runnable work = () -> {
            // Search threads inherit these, so that what a plug-in prints cannot get into the result.
            threadIo.setStreams(process.in(), process.err(), process.err());
            try {
                exitCode = reportingFailure(command, arguments, services);
            } finally {
                threadIo.close();
                session.put(Commands.EXIT_CODE, exitCode);
                ended.countDown();
            }
        };
        new Thread(work, "pbls " + name).start();
        awaitEnd();
        process.error(exitCode);
        List<Process> pipeline = process.job().processes();
        if (!process.equals(pipeline.get(pipeline.size() - 1))) {
            // Gogo would print the value into the pipe, after the result.
            return null;
        }
        if (exitCode == ExitCode.BAD_INPUT || exitCode == ExitCode.FAULT) {
            throw new CommandFailed(name);
        }
        session.put(Commands.PRINTED, value);
        return value;
    }

    boolean belongsTo(CommandSession other) {
        return session.equals(other);
    }

    /** Tells whether Gogo has given up on the line that started this command. */
    boolean isAbandoned() {
        return topJob().status() == Job.Status.Done;
    }

    void requestStop() {
        invocation.requestStop();
    }

    void awaitEnd() {
        while (ended.getCount() > 0) {
            try {
                ended.await();
            } catch (InterruptedException e) {
                requestStop();
            }
        }
    }

    private int reportingFailure(Command command, List<Object> arguments, Services services) {
        try {
            return parseAndRun(
                    command, arguments.stream().flatMap(Execution::words).toList(), services);
        } catch (InputException e) {
            e.problems().forEach(problem -> invocation.complain(problem.toString()));
            if (e.problems().isEmpty()) {
                invocation.complain(String.valueOf(e.getMessage()));
            }
            return ExitCode.BAD_INPUT;
        } catch (RuleFault | Use.Refusal e) {
            invocation.complain(String.valueOf(e.getMessage()));
            return ExitCode.BAD_INPUT;
        } catch (OutOfMemoryError e) {
            invocation.complain(name + " ran out of memory; give it more, as in JAVA_OPTS=-Xmx8g");
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            invocation.complain(name + " failed through a fault of its own:");
            trace.toString().lines().forEach(line -> invocation.note(line.replace("\t", "    ")));
        }
        return ExitCode.FAULT;
    }

    private int parseAndRun(Command command, List<String> words, Services services) {
        Syntax syntax = new Syntax(name, command);
        syntax.parse(words, invocation::path);
        if (syntax.wantsHelp()) {
            syntax.usage().forEach(invocation::print);
            return ExitCode.DONE;
        }
        Report report = command.run(invocation, services);
        if (!invocation.fileNotes().isEmpty()) {
            report.figures().put("notes", invocation.fileNotes());
        }
        (syntax.wantsJson() ? List.of(report.figures().toJson()) : report.lines()).forEach(invocation::print);
        value = report.figures().asMap();
        return report.exitCode();
    }

    /** Gogo passes a pattern such as {@code *.tim} as one list. */
    private static Stream<String> words(@Nullable Object argument) {
        return argument instanceof Collection<?> items
                ? items.stream().flatMap(Execution::words)
                : Stream.of(argument == null ? "" : argument.toString());
    }

    private boolean onTerminal() {
        return Boolean.TRUE.equals(session.get(Commands.ON_TERMINAL))
                && process.isTty(2)
                && topJob().status() == Job.Status.Foreground;
    }

    private Job topJob() {
        Job job = process.job();
        while (job.parent() != null) {
            job = job.parent();
        }
        return job;
    }
}
