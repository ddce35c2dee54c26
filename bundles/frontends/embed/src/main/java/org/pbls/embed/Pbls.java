package org.pbls.embed;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.pbls.api.Construction;
import org.pbls.api.Controller;
import org.pbls.api.InputException;
import org.pbls.api.LocalSearch;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Rule;
import org.pbls.api.format.InstanceFormat;
import org.pbls.api.format.TimetableFormat;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.RunEvent;
import org.pbls.api.solver.Solution;
import org.pbls.api.solver.Solver;
import org.pbls.api.solver.Status;
import org.pbls.io.files.Formats;
import org.pbls.io.files.OutputFile;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;

/**
 * The solver and the file formats of an unpacked pbls, running in this JVM. Thread-safe. Its threads keep the JVM alive until it is
 * closed. A file's format is chosen by its extension, as on the command line.
 */
public final class Pbls implements AutoCloseable {
    private static final List<Class<?>> ROLES =
            List.of(Construction.class, Controller.class, LocalSearch.class, Neighbourhood.class, Rule.class);

    private static final Duration LOOK = Duration.ofMillis(100);

    private final Embedding embedding;

    private Pbls(Embedding embedding) {
        this.embedding = embedding;
    }

    /**
     * Starts the built-in components, and then the application's plug-ins. No deploy folder is read.
     *
     * @param home the unpacked archive, of which only {@code lib/bundles} is needed
     * @param plugins the jars of further bundles, which must not change while it runs
     * @throws InputException if a folder or a jar is missing, the API there has another version than the application's, or a bundle cannot start
     */
    public static Pbls start(Path home, Path... plugins) {
        return new Pbls(Embedding.start(home, List.of(plugins)));
    }

    /** Returns the solver, to start runs that are watched, changed or cancelled as they go. */
    public Solver solver() {
        return embedding.services(Solver.class).stream()
                .findFirst()
                .orElseThrow(() -> new InputException("the engine bundle is not running; unpack pbls again"));
    }

    /**
     * Offers one of the application's own objects as a component, which requests can then name. It has no parameters that can be
     * set, and is used in place of any bundle's component of that name.
     *
     * @param role {@link Construction}, {@link Controller}, {@link LocalSearch}, {@link Neighbourhood} or {@link Rule}
     * @throws IllegalArgumentException if it is none of those
     */
    public <T> void add(String name, Class<T> role, T component) {
        if (!ROLES.contains(role)) {
            throw new IllegalArgumentException("the role of " + name + " must be one of "
                    + ROLES.stream().map(Class::getSimpleName).toList() + ", not " + role.getSimpleName());
        }
        embedding.register(
                role,
                component,
                Map.of(
                        "pbls.name",
                        name,
                        "pbls.description",
                        "Added by the application",
                        "service.ranking",
                        Integer.MAX_VALUE));
    }

    /**
     * Reads an instance from a file or a folder of tables.
     *
     * @param notes takes what the user should know of the file, though it can be read
     * @throws InputException if it cannot be read; the message names the file and the place
     */
    public Instance read(Path file, Consumer<String> notes) {
        return formats(notes).readInstance(file);
    }

    /**
     * Reads a timetable to score or to {@linkplain Request.Builder#from start from}. It may break hard constraints.
     *
     * @param notes takes what the user should know of the file, though it can be read
     * @throws InputException if it cannot be read, or is for another instance
     */
    public Assignment readTimetable(Instance instance, Path file, Consumer<String> notes) {
        return formats(notes).readTimetable(instance, file);
    }

    /**
     * Runs a search to its end, and returns the best timetable, which may be incomplete. An interrupt cancels the run.
     *
     * @throws InputException if the request is wrong, or a rule or a component throws or hangs. No stand-in's timetable is returned; a run
     *     of the {@link #solver} goes on with one, and tells of it in its {@link Run#events}.
     */
    public Solution solve(Instance instance, Request request) throws InterruptedException {
        try (Run run = solver().start(instance, request)) {
            boolean ended = false;
            while (!ended && firstFault(run).isEmpty()) {
                ended = run.await(LOOK);
            }
            if (run.status().state() == Status.State.FAILED) {
                throw new InputException("the run failed: " + run.status().detail());
            }
            firstFault(run).ifPresent(fault -> {
                throw new InputException("the run failed: " + fault);
            });
            return run.best();
        }
    }

    private static Optional<String> firstFault(Run run) {
        return run.events().stream()
                .filter(event -> event.kind() == RunEvent.Kind.FAULT)
                .map(RunEvent::text)
                .findFirst();
    }

    /**
     * Writes a timetable, whole or not at all.
     *
     * @throws InputException if no format has that extension, or the file cannot be written
     */
    public void write(Instance instance, Assignment timetable, Path file) {
        TimetableFormat format = formats(note -> {}).forTimetable(file);
        Instance shown = format.showsScore() && !instance.bound() ? solver().bind(instance) : instance;
        OutputFile.checked(file).write(out -> format.write(shown, timetable, out));
    }

    /** Cancels the runs that are going on, and stops every bundle. Instances and timetables stay readable. */
    @Override
    public void close() {
        embedding.close();
    }

    private Formats formats(Consumer<String> notes) {
        return new Formats(embedding.services(InstanceFormat.class), embedding.services(TimetableFormat.class), notes);
    }
}
