package org.pbls.engine;

import java.util.List;
import org.pbls.api.solver.LineUp;
import org.pbls.model.Instance;

/**
 * The engine's own parameters, which are set like a component's.
 *
 * @param asserting whether every move is re-scored from scratch
 * @param hangSeconds how long a component may keep a thread from a safe point
 */
record EngineSettings(boolean asserting, double hangSeconds) {
    static final String NAME = "engine";
    static final EngineSettings USUAL = new EngineSettings(false, 5);

    private static final ParameterSpec ASSERT = ParameterSpec.flag("assert", "Re-score from scratch after every move");
    private static final ParameterSpec HANG = ParameterSpec.number(
            "hangSeconds", USUAL.hangSeconds, 0.1, "Silence after which a component counts as hung");

    static final List<ParameterSpec> PARAMETERS = List.of(ASSERT, HANG);

    static EngineSettings of(LineUp lineUp) {
        return new EngineSettings(Boolean.parseBoolean(value(lineUp, ASSERT)), Double.parseDouble(value(lineUp, HANG)));
    }

    private static String value(LineUp lineUp, ParameterSpec spec) {
        return lineUp.settings()
                .getOrDefault(NAME + "." + spec.name(), spec.info().defaultValue());
    }

    /** On a very large instance, merely opening a component or loading a timetable takes seconds. */
    double hangSecondsFor(Instance instance) {
        return hangSeconds * Math.max(1, instance.events() / 2_000.0);
    }
}
