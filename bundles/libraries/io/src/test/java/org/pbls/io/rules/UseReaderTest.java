package org.pbls.io.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbls.api.InputException;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.ComponentInfo.Role;
import org.pbls.api.solver.LineUp;
import org.pbls.api.solver.Swap;
import org.pbls.io.json.Figures;
import org.pbls.io.options.Naming;
import org.pbls.io.options.OptionValues;
import org.pbls.io.options.Options;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels.Kind;
import org.pbls.model.Score;
import org.pbls.model.Use;

class UseReaderTest {
    private final Instance instance = department();

    @Test
    void aStatementGivesItsPeopleValueTimesAndWeight() {
        Use use = read("avoid:for=ALG,Okafor, A|group:Y1;all rooms, value=a,b,when=Tue 10:00-12:00,Fri,weight=7");

        assertThat(use.rule()).isEqualTo("avoid");
        assertThat(use.listed(Kind.EVENT)).containsExactly(0, 1);
        assertThat(use.listed(Kind.TEACHER)).containsExactly(0);
        assertThat(use.listed(Kind.GROUP)).containsExactly(0);
        assertThat(use.forAll(Kind.ROOM)).isTrue();
        assertThat(use.text()).isEqualTo("a,b");
        assertThat(List.of(use.when(0), use.when(1), use.when(4))).containsExactly(0, 0b110, 0x1FF);
        assertThat(use.weight()).isEqualTo(7);
        assertThat(read("avoid:for=ALG #2").listed(Kind.EVENT)).containsExactly(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {"a:required", "a:weight=Required", "a:for=ALG,required", "a:required,value=1"})
    void aRuleIsRequiredInEitherSpelling(String text) {
        assertThat(read(text).required()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            a:for=Y1                ! a, for: "Y1" names several things; say which, as in event:Y1 or group:Y1
            a:for=AGL               ! unknown person, event or room "AGL"; nearest: ALG
            a:for=room:ALG          ! unknown room "ALG"; known: R0
            a:for=all students      ! names nothing, as the instance has none
            a:for=;                 ! names nothing
            a:for=                  ! a, for: it is empty
            a:for=ALG,wieght=2      ! unknown key "wieght"; nearest: weight
            a:value=1,value=2       ! given twice
            a:3                     ! has no key
            a:value=1,requierd      ! write just required
            a:required=false        ! write just required
            a:weight=2,required     ! one weight, or else is required
            a,weight=3              ! is not of the form
            a:weight=-1             ! a, weight: "-1" is not a whole number
            a:weight=100001         ! from 0 to 100000
            a:when=Fry              ! unknown day "Fry"; nearest: Fri
            a:when=Sat              ! covers no slot
            a:when=,                ! covers no slot
            a:when=Mon 2:00         ! afternoons are written
            a:when=Mon 9:00,10:00   ! could be on the day before it
            """)
    void whatCannotBeMeantIsRefusedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void aSwapTellsRulesFromMovesEvenIfTheirBundleHasGone() {
        List<ComponentInfo> components = List.of(
                new ComponentInfo("ns1", Role.NEIGHBOURHOOD, "", 1, "", "", false, List.of()),
                new ComponentInfo("fit", Role.RULE, "", 2, "", "", false, List.of()));
        Swap swap = new OptionValues(Naming.FLAGS)
                .put(Options.RULE, List.of("avoid:when=Mon"))
                .put(Options.ADD, List.of("ns1,fit"))
                .put(Options.REMOVE, List.of("gone,fit,ns2"))
                .swap(
                        components,
                        new LineUp("a", "b", "c", List.of("ns2"), List.of(), Map.of()),
                        () -> instance.withRules(List.of(read("gone"), read("fit"))));

        assertThat(swap.add()).containsExactly("ns1");
        assertThat(swap.addRules()).extracting(Use::rule).containsExactly("avoid", "fit");
        assertThat(swap.remove()).containsExactly("ns2");
        assertThat(swap.removeRules()).containsExactly("gone", "fit");
    }

    @Test
    void usesOfOneRuleAreListedTogether() {
        Instance ruled = instance.with(instance.objective().withWeights(0, 2, 0))
                .withRules(List.of(
                        read("a:weight=2"), read("a:required"), read("a:weight=5"), read("three-in-a-row:weight=3")));

        assertThat(InForce.line(ruled))
                .isEqualTo("three-in-a-row (weight 2 to 3, 2 uses), a (weight 2 to 5, 2 uses), a (required)");
    }

    @Test
    void aScoreComesBackFromJsonWithItsRules() {
        Score score = new Score(2, 0, 0, 1, 0, 0, 8, 0, 0, Map.of("a", 7, "b", 2), Map.of("b", 2));

        assertThat(Figures.parse(new Figures().put(score).toJson()).score()).isEqualTo(score);
    }

    private Use read(String text) {
        return new UseReader(instance).read(List.of(Statement.parse(text)), "").get(0);
    }

    private static Instance department() {
        InstanceBuilder builder = Instance.builder(3, 1, 0, 0);
        return builder.name(Kind.EVENT, 0, "ALG")
                .name(Kind.EVENT, 1, "ALG")
                .name(Kind.EVENT, 2, "Y1")
                .name(Kind.GROUP, builder.addGroup(20), "Y1")
                .name(Kind.TEACHER, builder.addTeacher(), "Okafor, A")
                .build();
    }
}
