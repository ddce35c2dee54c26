package org.pbls.catalogue.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.pbls.catalogue.Catalogue;
import org.pbls.catalogue.PublicInstance;
import org.pbls.catalogue.internal.CatalogueFile.Entry;
import org.pbls.model.Instance;
import org.pbls.model.Objective;

/** The catalogue in {@code instances/catalogue.json}, which the build copies into this bundle. */
@Component
public final class BundledCatalogue implements Catalogue {
    private @Nullable List<Entry> entries;

    @Override
    public Optional<PublicInstance> find(Instance instance) {
        List<Integer> shape = List.of(instance.events(), instance.rooms(), instance.features(), instance.students());
        List<Entry> alike =
                entries().stream().filter(entry -> entry.shape().equals(shape)).toList();
        Objective weights = instance.objective();
        // A benchmark has either the paper's three constraints or rules of its own.
        int usual = instance.rules().isEmpty() ? 1 : 0;
        boolean asPublished =
                weights.lastSlot() == usual && weights.consecutive() == usual && weights.singleClass() == usual;
        if (alike.isEmpty() || !asPublished) {
            return Optional.empty();
        }
        String fingerprint = fingerprint(instance);
        return alike.stream()
                .filter(entry -> entry.fingerprint().equals(fingerprint))
                .map(Entry::instance)
                .findFirst();
    }

    @Override
    public String fingerprint(Instance instance) {
        return Fingerprint.of(instance);
    }

    /** Read on first use, as most commands need none of it. */
    synchronized List<Entry> entries() {
        if (entries == null) {
            try (InputStream in = BundledCatalogue.class.getResourceAsStream("/catalogue.json")) {
                entries = CatalogueFile.read(in);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return entries;
    }
}
