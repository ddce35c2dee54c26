package org.pbls.shell.command;

import java.util.List;
import org.pbls.io.json.Figures;
import org.pbls.io.text.Table;
import org.pbls.model.Objective;
import org.pbls.model.Score;

/** What a command found: lines for people, figures for programs, and an {@link ExitCode}. */
public record Report(List<String> lines, Figures figures, int exitCode) {
    public static int exitCodeOf(Score score) {
        return score.feasible() ? ExitCode.DONE : ExitCode.INCOMPLETE;
    }

    /** The verdict on a timetable, and its score by constraint. */
    public static List<String> linesOf(Score score, Objective objective) {
        String verdict = score.hardViolations() > 0 ? "Invalid" : score.unplaced() > 0 ? "Incomplete" : "Complete";
        Table table = new Table("lr").row(verdict + " timetable, penalty", score.penalty());
        if (objective.lastSlot() + objective.consecutive() + objective.singleClass() > 0) {
            table.row("  class in a day's last slot", score.lastSlot())
                    .row("  third or later class in a row", score.consecutive())
                    .row("  single class on a day", score.singleClass());
        }
        score.rules().keySet().forEach(rule -> table.row("  " + rule, score.pointsOf(rule)));
        table.row("Hard violations", score.hardViolations());
        score.broken().forEach((rule, breaches) -> table.row("  required rule " + rule + " broken", breaches));
        return table.row("Unplaced events", score.unplaced())
                .row("Distance to feasibility", score.distanceToFeasibility())
                .lines();
    }
}
