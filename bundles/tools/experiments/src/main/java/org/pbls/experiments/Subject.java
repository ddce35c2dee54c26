package org.pbls.experiments;

import org.jspecify.annotations.Nullable;
import org.pbls.io.json.Figures;

/**
 * An instance in an experiment.
 *
 * @param name what tables call it
 * @param file the name of its copy in the experiment's folder
 * @param fingerprint a hash of its facts
 * @param rules the rules in force, in words; empty if there are only the paper's
 * @param published the catalogue's entry, if it is a public instance
 */
public record Subject(
        String name,
        String file,
        String fingerprint,
        String rules,
        @Nullable Figures published) {
    /** Tells whether the literature counts its unplaced events, and not its penalty. */
    public boolean countsUnplaced() {
        return published != null && published.text("measure").equals("unplaced");
    }

    Figures figures() {
        return new Figures()
                .put("name", name)
                .put("file", file)
                .put("fingerprint", fingerprint)
                .put("rules", rules.isEmpty() ? null : rules)
                .put("published", published);
    }

    static Subject read(Figures figures) {
        String file = figures.text("file");
        if (!file.matches("\\d+-[\\w.-]*")) {
            throw new IllegalArgumentException("\"" + file + "\" is not the name of an instance's copy");
        }
        Figures published = figures.has("published") ? figures.object("published") : null;
        return new Subject(
                figures.text("name"),
                file,
                figures.text("fingerprint"),
                figures.has("rules") ? figures.text("rules") : "",
                published);
    }
}
