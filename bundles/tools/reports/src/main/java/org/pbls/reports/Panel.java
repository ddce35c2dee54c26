package org.pbls.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pbls.io.text.Text;

/** One small plot of a figure, as the shapes that the figure's template draws. */
final class Panel {
    static final int WIDTH = 260;
    static final int HEIGHT = 205;

    private static final double LEFT = 46;
    private static final double RIGHT = WIDTH - 14;
    private static final double TOP = 26;
    private static final double BOTTOM = HEIGHT - 34;
    private static final int LONGEST_TITLE = 30;

    /** Okabe and Ito's colours, which stay apart for most colour-blind readers. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

    private static final List<String> DASHES = List.of("none", "6 2", "2 2", "7 2 2 2");

    private final Axis vertical;
    private final List<Map<String, Object>> paths = new ArrayList<>();
    private final List<Map<String, Object>> labels = new ArrayList<>();

    Panel(String title, Axis vertical) {
        this.vertical = vertical;
        String plain = Text.plain(title);
        boolean fits = plain.codePointCount(0, plain.length()) <= LONGEST_TITLE;
        label(
                LEFT,
                15,
                "start",
                "bold",
                fits ? plain : plain.substring(0, plain.offsetByCodePoints(0, LONGEST_TITLE - 1)) + "…");
        for (double tick : vertical.ticks()) {
            add("M" + point(0, tick) + "L" + point(1, tick), "#dddddd", "none", 0, 1);
            label(
                    LEFT - 6,
                    y(tick) + 4,
                    "end",
                    "normal",
                    tick < 10_000 ? Text.decimal(tick, 0) : Text.decimal(tick / 1000, 3) + "k");
        }
    }

    static String colour(int series) {
        return COLOURS.get(series % COLOURS.size());
    }

    static String dashes(int series) {
        return DASHES.get(series % DASHES.size());
    }

    /** Returns the coordinates of a value at a share of the width. */
    String point(double across, double value) {
        return Text.decimal(x(across), 1) + " " + Text.decimal(y(value), 1);
    }

    void line(String path, int series, boolean dashed) {
        add(path, colour(series), dashed ? dashes(series) : "none", 0, 1.6);
    }

    void area(String path, int series, double outline) {
        add(path + "Z", colour(series), "none", 0.18, outline);
    }

    void dot(double across, double value, int series) {
        area("M" + point(across, value) + "m-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0 -5 0", series, 1);
    }

    void below(double across, int row, String text) {
        label(x(across), BOTTOM + 15 + 13 * row, "middle", "normal", text);
    }

    Map<String, Object> at(int x, int y) {
        return Map.of("x", x, "y", y, "paths", paths, "labels", labels);
    }

    private static double x(double across) {
        return LEFT + across * (RIGHT - LEFT);
    }

    private double y(double value) {
        return BOTTOM - vertical.share(value) * (BOTTOM - TOP);
    }

    private void add(String path, String colour, String dashes, double fill, double width) {
        paths.add(Map.of("d", path, "colour", colour, "dashes", dashes, "fill", fill, "stroke", width));
    }

    private void label(double x, double y, String anchor, String weight, String text) {
        labels.add(Map.of(
                "x", Text.decimal(x, 1), "y", Text.decimal(y, 1), "anchor", anchor, "weight", weight, "text", text));
    }
}
