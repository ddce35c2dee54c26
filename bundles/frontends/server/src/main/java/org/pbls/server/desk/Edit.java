package org.pbls.server.desk;

import java.util.List;
import org.pbls.io.json.Figures;

/**
 * One step that a user took, which is undone as one.
 *
 * @param text what it did, in words
 * @param changes no two are of one fact
 */
record Edit(String text, List<Change> changes) {
    Figures figures() {
        return new Figures()
                .put("text", text)
                .put("changes", changes.stream().map(Change::figures).toList());
    }

    static Edit read(Figures figures) {
        return new Edit(
                figures.text("text"),
                figures.objects("changes").stream().map(Change::read).toList());
    }
}
