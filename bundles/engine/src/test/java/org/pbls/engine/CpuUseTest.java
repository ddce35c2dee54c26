package org.pbls.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.CpuUse;
import org.pbls.api.solver.Run;

class CpuUseTest {
    @Test
    void aThreadThatHasNothingToDoCountsOnlyUntilItEnds() {
        try (Rig rig = new Rig()) {
            rig.addSearch("endless", (workspace, parameters) -> () -> {
                while (workspace.proceed()) {
                    workspace.draw(0);
                }
            });
            Run run = rig.start(Rig.request().search("endless").threads(2).budget(Budget.ofIterations(1)));

            // Never, if both threads counted for the whole run.
            Rig.eventually(() -> {
                CpuUse use = run.cpuUse();
                return use.cpuSeconds() > 0.1
                        && use.threadSeconds() < 1.5 * run.status().seconds();
            });
            CpuUse before = run.cpuUse();
            Rig.goesOn(run);
            run.cancel();

            assertThat(run.cpuUse().cpuSeconds()).isGreaterThan(before.cpuSeconds());
            assertThat(run.cpuUse().threadSeconds()).isGreaterThan(before.threadSeconds());
        }
    }
}
