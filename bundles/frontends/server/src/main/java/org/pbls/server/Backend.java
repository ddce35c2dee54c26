package org.pbls.server;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.pbls.api.solver.Solver;
import org.pbls.io.files.Formats;
import org.pbls.io.rules.Scoring;
import org.pbls.server.jobs.Jobs;
import org.pbls.server.jobs.Settings;

/**
 * What the HTTP API works with.
 *
 * @param jobs the queue
 * @param solver gives the solver, or refuses if it is not running
 * @param formats gives the file formats that there are now
 * @param settings the limits
 * @param uploads a folder for files while they are read
 * @param log takes a line for the operator
 */
public record Backend(
        Jobs jobs,
        Supplier<Solver> solver,
        Supplier<Formats> formats,
        Settings settings,
        Path uploads,
        Consumer<String> log) {
    public Scoring scoring() {
        return new Scoring(solver);
    }
}
