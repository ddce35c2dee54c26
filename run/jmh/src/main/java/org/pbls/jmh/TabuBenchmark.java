package org.pbls.jmh;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.pbls.api.Improver;
import org.pbls.api.Parameters;
import org.pbls.api.Workspace;
import org.pbls.engine.BareWorkspace;
import org.pbls.model.Timetable;
import org.pbls.tabu.Tabu;

/** What it costs tabu search to weigh a candidate, beside drawing and pricing one alone. Both start from one good timetable. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(TabuBenchmark.DRAWS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 8, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields
public class TabuBenchmark {
    static final int DRAWS = 50_000;

    @Param(Timetables.DEFAULT)
    String instance;

    @Param({"ns4", "ns1", "ejection"})
    String neighbourhood;

    private Timetable timetable;

    /** Builds the timetable, and lets tabu search settle it. */
    @Setup
    public void setUp() {
        timetable = Timetables.constructed(instance);
        search(workspace(10L * DRAWS));
    }

    /** Draws and prices, and takes nothing. */
    @Benchmark
    public double draw() {
        Workspace workspace = workspace(DRAWS);
        double lowest = 0;
        while (workspace.proceed()) {
            lowest = Math.min(lowest, workspace.draw(workspace.pick()));
        }
        return lowest;
    }

    /** Searches at the default parameters. */
    @Benchmark
    public int tabu() {
        search(workspace(DRAWS));
        return timetable.penalty();
    }

    private Workspace workspace(long moves) {
        return BareWorkspace.over(timetable, moves, SearchBenchmark.named(neighbourhood));
    }

    private static void search(Workspace workspace) {
        Improver improver = new Tabu().open(workspace, Parameters.DEFAULTS);
        while (workspace.proceed()) {
            improver.improve();
        }
    }
}
