package org.pbls.shell.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.ComponentInfo.Parameter;
import org.pbls.api.solver.ComponentInfo.Role;
import org.pbls.api.solver.LineUp;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.Solver;
import org.pbls.api.solver.Swap;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Leeway;
import org.pbls.model.Score;
import org.pbls.shell.bench.BenchCommand;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.Completion;
import org.pbls.shell.command.Syntax;
import org.pbls.shell.plugins.ProbeCommand;
import org.pbls.shell.plugins.ScaffoldCommand;
import org.pbls.shell.runs.SolveCommand;
import org.pbls.shell.runs.SwapCommand;
import org.pbls.shell.timetables.GenerateCommand;

class CompletionTest {
    @Test
    void offersOptionsAfterADash() {
        assertThat(words(new SolveCommand(), "a.tim", "--")).contains("--time", "--out", "--json");
    }

    @Test
    void offersFilesWhereAFileGoes() {
        assertThat(complete(new SolveCommand(), "", "").files()).isTrue();
        assertThat(complete(new SolveCommand(), "--out", "").files()).isTrue();
        assertThat(complete(new SolveCommand(), "--json", "").files()).isTrue();
        assertThat(complete(new SolveCommand(), "--time", "").files()).isFalse();
    }

    @Test
    void offersTheComponentsOfTheOptionsRole() {
        assertThat(words(new SolveCommand(), "--search", "")).containsExactly("climb");
        assertThat(words(new SolveCommand(), "--rule", "")).containsExactly("gaps");
        assertThat(words(new BenchCommand(), "a.tim", "--search=")).containsExactly("--search=climb");
        assertThat(words(new SolveCommand(), "--shakes", "x,")).containsExactly("x,all", "x,kick");
    }

    @Test
    void offersPresetsParametersAndFixedChoices() {
        assertThat(words(new SolveCommand(), "--preset", "")).containsExactly("fast");
        assertThat(words(new SolveCommand(), "--set", "")).containsExactly("climb.depth=");
        assertThat(words(new GenerateCommand(), "--kind", "")).containsExactly("socha", "itc2007", "university");
    }

    @Test
    void offersWhatEachPositionTakes() {
        assertThat(words(new ProbeCommand(), "--seed 3", "")).containsExactly("climb", "kick", "gaps");
        assertThat(complete(new ProbeCommand(), "climb", "").files()).isTrue();
        assertThat(words(new ScaffoldCommand(), "", ""))
                .containsExactlyInAnyOrder("neighbourhood", "search", "controller", "rule");
        assertThat(words(new SwapCommand(), "1", "")).contains("--add");
        assertThat(words(new SwapCommand(), "1 --add", ""))
                .contains("kick", "gaps")
                .doesNotContain("climb");
    }

    private static List<String> words(Command command, String previous, String typed) {
        return complete(command, previous, typed).words().stream()
                .map(Completion.Word::text)
                .toList();
    }

    private static Completion complete(Command command, String previous, String typed) {
        List<String> before = previous.isEmpty() ? List.of() : List.of(previous.split(" "));
        return Completion.of(new Syntax("name", command), before, typed, new Listing(), List::of);
    }

    private static final class Listing implements Solver {
        @Override
        public Request resolve(Request request) {
            throw new UnsupportedOperationException();
        }

        @Override
        public LineUp swapped(LineUp lineUp, Swap swap) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Run start(Instance instance, Request request) {
            throw new AssertionError("completion starts no run");
        }

        @Override
        public Leeway leeway(Instance instance) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Instance bind(Instance instance) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Score score(Instance instance, Assignment timetable) {
            throw new UnsupportedOperationException();
        }

        @Override
        public List<Run> runs() {
            return List.of();
        }

        @Override
        public List<ComponentInfo> components() {
            List<Parameter> parameters = List.of(new Parameter("depth", "int", "1", ""));
            return List.of(
                    new ComponentInfo("climb", Role.SEARCH, "", 1, "b", "1", false, parameters),
                    new ComponentInfo("kick", Role.SHAKE, "", 1, "b", "1", false, List.of()),
                    new ComponentInfo("gaps", Role.RULE, "", 1, "b", "1", false, List.of()));
        }

        @Override
        public List<String> presets() {
            return List.of("fast");
        }
    }
}
