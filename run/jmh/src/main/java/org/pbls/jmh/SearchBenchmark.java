package org.pbls.jmh;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Workspace;
import org.pbls.ejection.EjectionChains;
import org.pbls.engine.BareWorkspace;
import org.pbls.guided.GuidedMoves;
import org.pbls.kempe.KempeChains;
import org.pbls.ns1.SwapEvents;
import org.pbls.ns2.SwapSlots;
import org.pbls.ns3.SwapPairs;
import org.pbls.ns4.MoveEvent;
import org.pbls.ns5.MoveCostlyEvent;
import org.pbls.ns6.ScatterCostlyEvents;
import org.pbls.ns7.KempeShake;
import org.pbls.ns8.RotateSlots;

/** One step of the engine's inner loop for each neighbourhood: safe point, draw, price, and sometimes taking the move. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields
public class SearchBenchmark {
    @Param(Timetables.DEFAULT)
    String instance;

    @Param({"ns1", "ns2", "ns3", "ns4", "ns5", "ns6", "ns7", "ns8", "guided", "ejection", "kempe"})
    String neighbourhood;

    private Workspace workspace;

    /** Builds the timetable and opens the neighbourhood. */
    @Setup
    public void setUp() {
        workspace = BareWorkspace.over(Timetables.constructed(instance), named(neighbourhood));
    }

    /** Takes any move that adds at most 1 to the penalty. */
    @Benchmark
    public boolean step() {
        return workspace.proceed() && workspace.attempt(workspace.pick(), 1);
    }

    static Neighbourhood named(String name) {
        return switch (name) {
            case "ns1" -> new SwapEvents();
            case "ns2" -> new SwapSlots();
            case "ns3" -> new SwapPairs();
            case "ns4" -> new MoveEvent();
            case "ns5" -> new MoveCostlyEvent();
            case "ns6" -> new ScatterCostlyEvents();
            case "ns7" -> new KempeShake();
            case "ns8" -> new RotateSlots();
            case "guided" -> new GuidedMoves();
            case "ejection" -> new EjectionChains();
            case "kempe" -> new KempeChains();
            default -> throw new IllegalArgumentException("unknown neighbourhood " + name);
        };
    }
}
