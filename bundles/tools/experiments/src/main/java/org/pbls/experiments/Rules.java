package org.pbls.experiments;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.pbls.io.files.Formats;
import org.pbls.io.json.Figures;
import org.pbls.io.options.Naming;
import org.pbls.io.options.OptionValues;
import org.pbls.io.options.Options;
import org.pbls.io.rules.Scoring;
import org.pbls.model.Instance;

/**
 * The rules that all the runs of an experiment are scored with.
 *
 * @param added those that it adds to each instance's own, as they were typed
 * @param bundles for each rule that any instance then has, the bundle's name, its version and a hash of its code
 */
public record Rules(List<String> added, Map<String, String> bundles) {
    public static final Rules NONE = new Rules(List.of(), Map.of());

    /** Notes the builds that some rules come from now. */
    public static Rules stamped(List<String> added, Collection<String> names, BundleStamps stamps) {
        return new Rules(added, names.isEmpty() ? Map.of() : stamps.of(names));
    }

    /** Returns an instance with these rules, bound. */
    Instance read(Formats formats, Path file, Scoring scoring) {
        OptionValues options = new OptionValues(Naming.FLAGS);
        return (added.isEmpty() ? options : options.put(Options.RULE, added))
                .appliedTo(formats.readInstance(file), scoring);
    }

    Figures figures() {
        return new Figures().put("added", added).put("bundles", bundles);
    }

    static Rules of(Figures figures) {
        return new Rules(figures.texts("added"), figures.textsByKey("bundles"));
    }
}
