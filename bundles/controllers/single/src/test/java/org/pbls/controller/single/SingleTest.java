package org.pbls.controller.single;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pbls.api.Parameters;
import org.pbls.api.Strategy;
import org.pbls.testkit.ScriptedWorker;

class SingleTest {
    @Test
    void eachIterationIsOneLocalSearchFromTheLastResultEvenIfThatWasWorse() {
        Strategy strategy = new Single().open(Parameters.DEFAULTS);
        ScriptedWorker worker = new ScriptedWorker(0, 1, 100);
        worker.setSearch(penalty -> penalty + 5, true);

        assertThat(worker.run(strategy)).containsExactly("improve 100");
        assertThat(worker.run(strategy)).containsExactly("improve 105");
    }
}
