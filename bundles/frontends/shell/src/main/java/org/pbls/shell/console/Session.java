package org.pbls.shell.console;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Job;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.io.text.Text;
import org.pbls.shell.command.ExitCode;

/** A Gogo session that prints values, reports errors in one line, and ends each script with an exit code. */
final class Session implements AutoCloseable {
    private static final int DEEPEST = 200;

    private final CommandProcessor processor;
    private final Commands commands;
    private final InputStream in;
    private final Lasting out;
    private final Lasting err;
    private volatile CommandSession gogo;
    private volatile boolean lastJobFailed;
    private volatile boolean ended;

    Session(CommandProcessor processor, Commands commands, InputStream in, OutputStream out, OutputStream err) {
        this.processor = processor;
        this.commands = commands;
        this.in = in;
        this.out = new Lasting(out);
        this.err = new Lasting(err);
        gogo = open();
        gogo.put("SCOPE", "pbls:gogo:*");
        gogo.put("help", new Help(commands, this));
        gogo.put("exit", (Function) this::exit);
        BundleCommand.NAMES.forEach(name -> gogo.put(name, new BundleCommand(name)));
    }

    CommandSession gogo() {
        return gogo;
    }

    /** Tells whether {@code exit} or a signal has ended the session. */
    boolean hasEnded() {
        return ended;
    }

    /** Runs one command. Its arguments go in a variable, where Gogo neither expands nor rewrites them. */
    int runCommand(String name, List<String> arguments) {
        if (!commandNames().contains(name.substring(name.indexOf(':') + 1)) || !name.matches("[\\w:]+")) {
            return refuse(unknownCommand(name));
        }
        gogo.put("args", arguments);
        return runScript(name + " $args");
    }

    /** Runs a script until its end or its first error. The exit code is that of its last pbls command. */
    int runScript(CharSequence script) {
        // A write that Ctrl-C cut short may have closed the channel only after its script had ended.
        reopenIfBroken();
        gogo.put(Commands.EXIT_CODE, ExitCode.DONE);
        try {
            Object value = gogo.execute(script);
            gogo.put("_", value);
            if (value != null && !value.equals(gogo.put(Commands.PRINTED, null))) {
                print(value);
            }
            return exitCode() == ExitCode.DONE && lastJobFailed ? ExitCode.BAD_INPUT : exitCode();
        } catch (InterruptedException e) {
            // Gogo throws this for Ctrl-C too, but then it has ended the job.
            ended |= gogo.foregroundJob() != null;
            return interrupted();
        } catch (CommandFailed | Exit e) {
            return exitCode();
        } catch (CommandNotFoundException e) {
            return refuse(unknownCommand(e.getCommand()));
        } catch (SyntaxError e) {
            return refuse("script, line " + (e.line() + 1) + ": " + e.getMessage());
        } catch (InputException | IOException | IllegalArgumentException e) {
            return refuse(e);
        } catch (Exception | VirtualMachineError | LinkageError | AssertionError e) {
            return refuse(e.toString());
        } finally {
            reopenIfBroken();
        }
    }

    /** Does what Ctrl-C does. Callable from any thread. */
    void interruptForegroundJob() {
        Job job = gogo.foregroundJob();
        if (job != null) {
            job.interrupt();
        }
    }

    boolean lostOutput() {
        return out.checkError();
    }

    int refuse(Exception why) {
        return refuse(String.valueOf(why.getMessage()));
    }

    int refuse(String why) {
        err.println("pbls: " + Text.plain(why));
        return ExitCode.BAD_INPUT;
    }

    /** The names that can be typed without a scope. */
    Set<String> commandNames() {
        Set<String> names = new TreeSet<>(List.of("help", "exit"));
        for (Object command : (Set<?>) gogo.get(".commands")) {
            String scoped = command.toString();
            String name = scoped.substring(scoped.indexOf(':') + 1);
            if (!name.startsWith("_")) {
                names.add(name);
            }
        }
        return names;
    }

    InputException unknownCommand(String name) {
        return Names.unknown("command", name, commandNames());
    }

    /** Commands that are still running in the background save their results first. */
    @Override
    public void close() {
        commands.stopAll(gogo);
        gogo.close();
    }

    private void print(Object value) {
        String text = gogo.format(value, Converter.INSPECT).toString();
        text.lines().forEach(line -> out.println(Text.plain(line.replace('\t', ' '))));
    }

    private int interrupted() {
        if (ended) {
            // A command that is running replaces this with its own code.
            gogo.put(Commands.EXIT_CODE, ExitCode.INCOMPLETE);
            interruptForegroundJob();
            commands.stopAll(gogo);
        } else {
            commands.awaitInterrupted(gogo);
        }
        return exitCode();
    }

    private int exitCode() {
        return (Integer) gogo.get(Commands.EXIT_CODE);
    }

    private Object exit(CommandSession session, List<Object> arguments) {
        String code = arguments.isEmpty() ? exitCode() + "" : String.valueOf(arguments.get(0));
        if (arguments.size() > 1 || !code.matches("\\d{1,3}")) {
            throw new InputException("exit takes one exit code, or none");
        }
        session.put(Commands.EXIT_CODE, Integer.valueOf(code));
        ended = true;
        throw new Exit();
    }

    private CommandSession open() {
        CommandSession session = processor.createSession(in, out, err);
        Set<Job> calls = ConcurrentHashMap.newKeySet();
        session.setJobListener((job, previous, current) -> {
            // Gogo gives each call a thread, so a function that calls itself for ever would use them all up.
            if (current == Job.Status.Done) {
                calls.remove(job);
            } else if (current == Job.Status.Foreground && calls.add(job) && calls.size() > DEEPEST) {
                calls.remove(job);
                throw new InputException("calls are nested more than " + DEEPEST + " deep");
            }
            if (current == Job.Status.Done && job.parent() == null && previous == Job.Status.Foreground) {
                lastJobFailed = job.result() != null && !job.result().isSuccess();
            }
        });
        return session;
    }

    /** Ctrl-C during a write by one of Gogo's own commands closes the session's channel for good. */
    private void reopenIfBroken() {
        if (ended || !(out.wasClosed || err.wasClosed)) {
            return;
        }
        out.wasClosed = false;
        err.wasClosed = false;
        CommandSession fresh = open();
        fresh.currentDir(gogo.currentDir());
        for (Object name : (Set<?>) gogo.get(".variables")) {
            fresh.put(name.toString(), gogo.get(name.toString()));
        }
        gogo = fresh;
    }

    /** Unwinds the script that called {@code exit}. */
    private static final class Exit extends RuntimeException {}

    /** A stream that notes an attempt to close it, and stays open. */
    private static final class Lasting extends PrintStream {
        private volatile boolean wasClosed;

        Lasting(OutputStream stream) {
            super(stream, true);
        }

        @Override
        public void close() {
            wasClosed = true;
        }
    }
}
