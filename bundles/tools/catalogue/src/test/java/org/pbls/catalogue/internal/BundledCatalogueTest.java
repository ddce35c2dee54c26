package org.pbls.catalogue.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.pbls.catalogue.internal.CatalogueFile.Entry;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;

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
            assertThat(entry.instance().results()).isNotEmpty().allMatch(result -> result.best() <= result.mean());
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
                builder -> builder.order(1, 0));
        assertThat(facts.stream().map(this::fingerprint)).doesNotHaveDuplicates();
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
