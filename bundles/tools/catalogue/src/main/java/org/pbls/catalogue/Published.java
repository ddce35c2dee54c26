package org.pbls.catalogue;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.pbls.catalogue.PublicInstance.Result;
import org.pbls.io.json.Figures;
import org.pbls.io.text.Table;
import org.pbls.io.text.Text;
import org.pbls.model.Score;

/** The published results of a public instance, set beside ours. */
public record Published(PublicInstance entry) {
    public String name() {
        return entry.set() + "/" + entry.name();
    }

    boolean countsUnplaced() {
        return entry.measure().equals("unplaced");
    }

    public Figures figures() {
        List<Figures> results = entry.results().stream()
                .map(result -> new Figures()
                        .put("source", result.source())
                        .put("best", result.best())
                        .put("mean", result.mean()))
                .toList();
        return new Figures()
                .put("set", entry.set())
                .put("name", entry.name())
                .put("home", entry.home())
                .put("measure", entry.measure())
                .put("results", results);
    }

    /** Every result, with how far a score is from its mean, or else from its best, if the two can be compared. */
    public List<String> lines(Optional<Score> score) {
        Optional<Integer> ours = score.filter(s -> countsUnplaced() || s.feasible())
                .map(s -> countsUnplaced() ? s.unplaced() : s.penalty());
        String measure = countsUnplaced() ? "unplaced events" : "penalty";
        Table table = new Table("lrrl");
        table.row("Published " + measure + ", " + name(), "best", "mean", ours.isPresent() ? "this run is" : "");
        for (Result result : entry.results()) {
            Optional<Double> mean = Optional.ofNullable(result.mean());
            table.row(
                    "  " + result.source(),
                    Objects.toString(result.best(), "-"),
                    mean.map(theirs -> Text.decimal(theirs, 2)).orElse("-"),
                    ours.map(value -> gap(value, result)).orElse(""));
        }
        return table.lines();
    }

    private static String gap(int ours, Result theirs) {
        Number figure = theirs.mean() != null ? (Number) theirs.mean() : theirs.best();
        if (figure == null) {
            return "";
        }
        double excess = ours - figure.doubleValue();
        String standing = Text.decimal(Math.abs(excess), 2) + (excess < 0 ? " better than" : " worse than");
        return (excess == 0 ? "equal to" : standing) + (theirs.mean() != null ? " the mean" : " the best");
    }
}
