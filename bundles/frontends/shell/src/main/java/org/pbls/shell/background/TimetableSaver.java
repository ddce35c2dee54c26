package org.pbls.shell.background;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.api.format.TimetableFormat;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.Solution;
import org.pbls.io.files.Formats;
import org.pbls.io.files.OutputFile;
import org.pbls.io.rules.Scoring;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.RuleFault;
import org.pbls.model.Score;
import org.pbls.model.Use;

/** Gets a run's best timetable onto the disk: where it was asked for, or failing that in the temporary folder. */
public final class TimetableSaver {
    private static final long CHECKPOINT_NANOS = TimeUnit.SECONDS.toNanos(30);

    /** The formats that refuse some options or names, and write an empty timetable in no time. */
    private static final Set<String> WORTH_TRYING = Set.of("ics", "sol");

    private final Consumer<String> complaints;
    private final Formats formats;
    private final Scoring scoring;
    private final Map<String, String> options;
    private final @Nullable OutputFile file;
    private long lastCheckpoint = System.nanoTime();
    private @Nullable Score checkpointed;
    private boolean failed;

    /** Refuses an output path that cannot be written, or that no format claims. */
    public TimetableSaver(
            Consumer<String> complaints,
            Formats formats,
            Scoring scoring,
            @Nullable Path out,
            Map<String, String> options) {
        this.options = options;
        this.complaints = complaints;
        this.formats = formats;
        this.scoring = scoring;
        this.file = out == null ? null : OutputFile.checked(out);
        if (out != null) {
            formats.forTimetable(out);
        }
    }

    /** Refuses options and names that do not fit the format, by trying them. */
    public void requireFormatFits(Instance instance) {
        if (file == null && !options.isEmpty()) {
            throw new InputException("--" + options.keySet().iterator().next() + " goes with --out FILE.ics");
        }
        if (file == null
                || (options.isEmpty()
                        && !WORTH_TRYING.contains(
                                formats.forTimetable(file.path()).extension()))) {
            return;
        }
        try {
            formats.forTimetable(file.path())
                    .write(instance, Assignment.empty(instance.events()), options, OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new InputException(file.path() + ": cannot be written: " + Formats.reason(e), e);
        }
    }

    /** Saves an improvement now and then, so that even SIGKILL or a power cut costs a long run little. */
    public void checkpoint(Run run) {
        if (file == null || System.nanoTime() - lastCheckpoint < CHECKPOINT_NANOS) {
            return;
        }
        lastCheckpoint = System.nanoTime();
        Solution best = run.best();
        if (!best.score().equals(checkpointed)) {
            checkpointed = best.score();
            tryToWrite(file, run.instance(), best.timetable());
        }
    }

    /** Saves the result, and returns where. With no output path, that is only done for a run that was cut short. */
    @Nullable
    public Path save(Instance instance, Assignment timetable, boolean cutShort) {
        if (file != null && tryToWrite(file, instance, timetable)) {
            return file.path();
        }
        failed = file != null && !isEmpty(timetable);
        return failed || cutShort ? rescue(instance, timetable) : null;
    }

    /** Tells whether the result is missing from the path that was asked for. */
    public boolean failed() {
        return failed;
    }

    private boolean tryToWrite(OutputFile target, Instance instance, Assignment timetable) {
        if (isEmpty(timetable) && Files.exists(target.path())) {
            complaints.accept(target.path() + " is left as it was, since no event has been placed");
            return false;
        }
        try {
            TimetableFormat format = formats.forTimetable(target.path());
            Instance tried = tried(format, target, instance, timetable);
            target.write(out -> format.write(tried, timetable, options, out));
            return true;
        } catch (RuleFault | Use.Refusal e) {
            complaints.accept(target.path() + " cannot be written, as " + e.getMessage());
            return false;
        } catch (RuntimeException e) {
            // Whatever a format's bundle throws, the run and its result must outlive it.
            complaints.accept(e instanceof InputException ? String.valueOf(e.getMessage()) : target.path() + ": " + e);
            return false;
        }
    }

    private Instance tried(TimetableFormat format, OutputFile target, Instance instance, Assignment timetable) {
        try {
            return scoring.forWriting(format, instance, timetable);
        } catch (InputException e) {
            throw new InputException(target.path() + " cannot be written, as " + e.getMessage(), e);
        }
    }

    private static boolean isEmpty(Assignment timetable) {
        return timetable.events() > 0 && timetable.equals(Assignment.empty(timetable.events()));
    }

    private @Nullable Path rescue(Instance instance, Assignment timetable) {
        try {
            Path path = Files.createTempFile("pbls-", ".sln");
            TimetableFormat format = formats.forTimetable(path);
            try (OutputStream out = Files.newOutputStream(path)) {
                format.write(instance, timetable, out);
            }
            return path;
        } catch (IOException | InputException e) {
            complaints.accept("the timetable cannot be saved anywhere, so here it is: " + timetable);
            failed = true;
            return null;
        }
    }
}
