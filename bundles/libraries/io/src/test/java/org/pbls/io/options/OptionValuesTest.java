package org.pbls.io.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.ComponentInfo.Role;
import org.pbls.api.solver.LineUp;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Swap;
import org.pbls.model.Instance;
import org.pbls.model.Use;

class OptionValuesTest {
    private static final LineUp LINE_UP = new LineUp("a", "b", "c", List.of("ns2"), List.of(), Map.of());

    @Test
    void aMistypedNameInASwapIsAnsweredFromMovesAndRules() {
        Instance plain = Instance.builder(0, 0, 0, 0).build();
        Instance ruled = plain.withRules(List.of(Use.builder(plain, "max-gaps").build()));
        List<ComponentInfo> components = List.of(
                new ComponentInfo("ns2", Role.NEIGHBOURHOOD, "", 1, "", "", false, List.of()),
                new ComponentInfo("max-gaps", Role.RULE, "", 2, "", "", false, List.of()));

        for (Option<?> option : List.of(Options.ADD, Options.REMOVE)) {
            assertThatThrownBy(() -> flags().put(option, List.of("max-gasp")).swap(components, LINE_UP, () -> ruled))
                    .hasMessageStartingWith("unknown neighbourhood or rule")
                    .hasMessageEndingWith("nearest: max-gaps");
        }
    }

    @Test
    void theLimitsAreOneBudgetWhichIsOverriddenWhole() {
        OptionValues values = flags().put(Options.TIME, List.of("2s")).put(Options.MOVES, List.of("1k"));
        assertThat(values.request().build().budget()).contains(new Budget(Duration.ofSeconds(2), 1_000L, null));

        values.overrideWith(flags().put(Options.ITERATIONS, List.of("3")));
        assertThat(values.request().build().budget()).contains(new Budget(null, null, 3L));

        values.overrideWith(flags().put(Options.ENDLESS, List.of("true")));
        assertThat(values.request().build().budget()).contains(Budget.ENDLESS);
    }

    @Test
    void settingsAddUpAndListsAreReplaced() {
        Request request = flags().put(Options.SET, List.of("a.b=1", "a.c=2"))
                .put(Options.SHAKES, List.of("x"))
                .overrideWith(flags().put(Options.SET, List.of("a.b = 3")).put(Options.SHAKES, List.of("y, z,", "w")))
                .request()
                .build();

        assertThat(request.settings()).isEqualTo(Map.of("a.b", "3", "a.c", "2"));
        assertThat(request.shakes()).contains(List.of("y", "z", "w"));
        assertThat(request.neighbourhoods()).isEmpty();
    }

    @Test
    void oneOptionServesBothARequestAndASwap() {
        OptionValues values = flags().put(Options.SEARCH, List.of("arda"));

        assertThat(values.request().build().search()).contains("arda");
        assertThat(values.swap(List.of(), LINE_UP, Instance.builder(0, 0, 0, 0)::build))
                .isEqualTo(Swap.toSearch("arda"));
    }

    @ParameterizedTest
    @CsvSource({"FLAGS, --", "FIELDS, ''"})
    void errorsNameAnOptionAsItsFrontEndDoes(Naming naming, String dashes) {
        OptionValues values = new OptionValues(naming);

        assertThatThrownBy(() -> values.put(Options.TIME, List.of("soon"))).hasMessageStartingWith(dashes + "time: ");
        assertThatThrownBy(() -> values.put(Options.SET, List.of("a"))).hasMessageStartingWith(dashes + "set takes ");
        assertThatThrownBy(() -> values.swap(List.of(), LINE_UP, Instance.builder(0, 0, 0, 0)::build))
                .hasMessageEndingWith(", " + dashes + "remove or " + dashes + "set");
        values.put(Options.ENDLESS, List.of("true")).put(Options.MOVES, List.of("1"));
        assertThatThrownBy(values::request)
                .hasMessageStartingWith(dashes + "endless cannot go with " + dashes + "time, ");
    }

    private static OptionValues flags() {
        return new OptionValues(Naming.FLAGS);
    }
}
