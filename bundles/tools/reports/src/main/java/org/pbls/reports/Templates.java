package org.pbls.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pbls.io.text.Text;

/** Fills in the report's templates, which escape every value unless they say otherwise. */
final class Templates {
    private static final int COLUMNS = 4;
    private static final int LEGEND_ROW = 18;

    private Templates() {}

    static String render(String name, Map<String, Object> values) {
        try (Reader template = new InputStreamReader(Templates.class.getResourceAsStream(name), UTF_8)) {
            return Mustache.compiler().compile(template).execute(values);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns an SVG image of panels in a grid, under a legend of the line-ups. */
    static String figure(String title, List<String> names, List<Panel> panels) {
        int columns = Math.min(COLUMNS, panels.size());
        int top = LEGEND_ROW * names.size() + 8;
        List<Map<String, Object>> legend = IntStream.range(0, names.size())
                .mapToObj(i -> Map.<String, Object>of(
                        "y",
                        LEGEND_ROW * i + 12,
                        "colour",
                        Panel.colour(i),
                        "dashes",
                        Panel.dashes(i),
                        "text",
                        (i + 1) + ": " + Text.plain(names.get(i))))
                .toList();
        List<Map<String, Object>> placed = IntStream.range(0, panels.size())
                .mapToObj(i -> panels.get(i).at(i % columns * Panel.WIDTH, top + i / columns * Panel.HEIGHT))
                .toList();
        return render(
                "figure.svg",
                Map.of(
                        "title", title,
                        "width", Math.max(2, columns) * Panel.WIDTH,
                        "height", top + (panels.size() + columns - 1) / columns * Panel.HEIGHT,
                        "legend", legend,
                        "panels", placed));
    }
}
