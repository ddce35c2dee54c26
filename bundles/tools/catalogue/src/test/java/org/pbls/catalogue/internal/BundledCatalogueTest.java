package org.pbls.catalogue.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.pbls.catalogue.PublicInstance;
import org.pbls.catalogue.PublicInstance.Result;
import org.pbls.catalogue.Published;
import org.pbls.catalogue.internal.CatalogueFile.Entry;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;
import org.pbls.model.Score;
import org.pbls.model.Use;

class BundledCatalogueTest {
    private final BundledCatalogue catalogue = new BundledCatalogue();

    @Test
    void everyEntryHasItsOwnFingerprintAndSomeResults() {
        assertThat(catalogue.entries())
                .isNotEmpty()
                .extracting(Entry::fingerprint)
                .doesNotHaveDuplicates();
        assertThat(catalogue.entries()).allSatisfy(entry -> {
            assertThat(entry.fingerprint()).matches("[0-9a-f]{32}");
            assertThat(entry.instance().measure()).isIn("penalty", "unplaced");
            assertThat(entry.instance().results())
                    .anyMatch(result -> result.best() != null)
                    .anyMatch(result -> result.mean() != null)
                    .allMatch(
                            result -> result.best() == null || result.mean() == null || result.best() <= result.mean());
        });
    }

    @Test
    void aPublicShapeAloneIsNotRecognised() {
        assertThat(catalogue.entries()).extracting(Entry::shape).contains(List.of(400, 10, 5, 200));
        assertThat(catalogue.find(Instance.builder(400, 10, 5, 200).build())).isEmpty();
    }

    @Test
    void everyKindOfFactChangesTheFingerprint() {
        List<UnaryOperator<InstanceBuilder>> facts = List.of(
                builder -> builder,
                builder -> builder.capacity(0, 1),
                builder -> builder.enrol(0, 1),
                builder -> builder.enrol(1, 0),
                builder -> builder.offer(0, 1),
                builder -> builder.require(0, 1),
                builder -> builder.forbid(0, 1),
                builder -> builder.order(0, 1),
                builder -> builder.order(1, 0),
                builder -> builder.length(0, 2),
                builder -> builder.size(0, 2),
                builder -> builder.noRoom(0),
                builder -> builder.allow(0, 1),
                builder -> builder.building(0, 0),
                builder -> builder.attend(builder.addGroup(0), 0),
                builder -> builder.attend(builder.addGroup(0), 1),
                builder -> builder.attend(builder.addGroup(5), 1),
                builder -> builder.join(0, builder.addGroup(0)),
                builder -> builder.forbidGroup(builder.addGroup(0), 1),
                builder -> builder.nest(builder.addGroup(0), builder.addGroup(0)));
        assertThat(facts.stream().map(this::fingerprint)).doesNotHaveDuplicates();
    }

    @Test
    void everyPartOfARuleChangesTheFingerprintAndTheirOrderDoesNot() {
        Instance instance = Instance.builder(2, 2, 2, 2).build();
        List<UnaryOperator<Use.Builder>> parts = List.of(
                use -> use,
                use -> use.weight(0),
                use -> use.required(),
                use -> use.value("2"),
                use -> use.when(1),
                use -> use.forAll(Labels.Kind.EVENT),
                use -> use.forThese(Labels.Kind.EVENT, 1),
                use -> use.forThese(Labels.Kind.ROOM, 1),
                use -> Use.builder(instance, "break"));
        List<Use> uses = parts.stream()
                .map(part -> part.apply(Use.builder(instance, "avoid")).build())
                .toList();

        assertThat(uses.stream().map(use -> catalogue.fingerprint(instance.withRules(List.of(use)))))
                .doesNotHaveDuplicates()
                .doesNotContain(catalogue.fingerprint(instance));
        assertThat(catalogue.fingerprint(instance.withRules(List.of(uses.get(0), uses.get(1)))))
                .isEqualTo(catalogue.fingerprint(instance.withRules(List.of(uses.get(1), uses.get(0)))));
    }

    @Test
    void anInstanceOfRelease1KeepsItsFingerprint() {
        assertThat(fingerprint(builder -> builder.enrol(0, 1))).isEqualTo("cd98b01483ab6a26d7385bab9ace479b");
    }

    @Test
    void aResultMayLackItsBestOrItsMean() {
        Published published = new Published(new PublicInstance(
                "set",
                "one",
                "home",
                "penalty",
                List.of(
                        new Result("A", 5, null),
                        new Result("B", null, 8.0),
                        new Result("C", 2, 6.0),
                        new Result("D", null, null))));

        assertThat(published.lines(Optional.of(new Score(0, 0, 0, 0, 0, 0, 6))))
                .map(line -> line.strip().replaceAll(" +", " "))
                .endsWith(
                        "A 5 - 1 worse than the best",
                        "B - 8 2 better than the mean",
                        "C 2 6 equal to the mean",
                        "D - -");
        assertThat(published.figures().objects("results"))
                .map(result -> result.has("mean"))
                .containsExactly(false, true, true, false);
    }

    @Test
    void theOrderOfFactsDoesNot() {
        assertThat(fingerprint(builder -> builder.enrol(0, 0).enrol(1, 0)))
                .isEqualTo(fingerprint(builder -> builder.enrol(1, 0).enrol(0, 0)));
    }

    @Test
    void refusesAFileOfAnotherVersion() {
        assertThatThrownBy(() -> CatalogueFile.read(new ByteArrayInputStream("{\"version\": 2}".getBytes())))
                .hasMessageStartingWith("expected a catalogue of version 1");
    }

    private String fingerprint(UnaryOperator<InstanceBuilder> facts) {
        return catalogue.fingerprint(facts.apply(Instance.builder(2, 2, 2, 2)).build());
    }
}
