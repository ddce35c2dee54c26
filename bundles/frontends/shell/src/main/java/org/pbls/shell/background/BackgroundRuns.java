package org.pbls.shell.background;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.RunEvent;
import org.pbls.api.solver.Status;
import org.pbls.io.text.Text;

/** Looks after submitted runs: tells of their faults and their end, and gets their timetables saved. Thread-safe. */
@Component(service = BackgroundRuns.class, immediate = true)
public final class BackgroundRuns {
    private static final Duration TICK = Duration.ofMillis(200);

    private final Notices notices;
    private final Map<Run, Keeper> keepers = new ConcurrentHashMap<>();

    /** Called by Declarative Services. */
    @Activate
    public BackgroundRuns(@Reference Notices notices) {
        this.notices = notices;
    }

    /** Cancels the runs that are still going on, and returns once their timetables are saved. */
    @Deactivate
    public void endAll() {
        keepers.keySet().forEach(Run::cancel);
        keepers.keySet().forEach(this::awaitSaved);
    }

    /** Tells of trouble that no command is there to report. */
    public void complain(String text) {
        notices.post(text);
    }

    public void keep(Run run, TimetableSaver saver) {
        Keeper keeper = new Keeper(run, saver);
        keepers.put(run, keeper);
        Thread thread = new Thread(keeper, "pbls-run-" + run.id() + "-keeper");
        thread.setDaemon(true);
        thread.start();
    }

    /** For a run that has ended: waits until its timetable is where it was asked for. */
    public void awaitSaved(Run run) {
        Keeper keeper = keepers.get(run);
        if (keeper != null) {
            keeper.done.join();
        }
    }

    private final class Keeper implements Runnable {
        private final Run run;
        private final TimetableSaver saver;
        private final CompletableFuture<Boolean> done = new CompletableFuture<>();
        private long lastEvent;

        Keeper(Run run, TimetableSaver saver) {
            this.run = run;
            this.saver = saver;
        }

        @Override
        public void run() {
            try {
                while (!run.await(TICK)) {
                    tellOfTrouble();
                    saver.checkpoint(run);
                }
                tellOfTrouble();
                boolean cutShort = run.status().state() != Status.State.DONE;
                Path saved = saver.save(run.instance(), run.best().timetable(), cutShort);
                notices.post("run " + run.id() + " ended with "
                        + Text.summary(run.best().score()) + " ("
                        + run.status().detail() + ")" + (saved == null ? "" : "; saved to " + saved));
            } catch (InterruptedException | RuntimeException | Error e) {
                notices.post("run " + run.id() + " is no longer saved by itself (" + e + "); use save");
            } finally {
                done.complete(true);
                keepers.remove(run);
            }
        }

        private void tellOfTrouble() {
            for (RunEvent event : run.events()) {
                if (event.number() > lastEvent && event.kind() != RunEvent.Kind.SWAP) {
                    notices.post("run " + run.id() + ": " + event.text());
                }
                lastEvent = Math.max(lastEvent, event.number());
            }
        }
    }
}
