package org.pbls.io.json;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pbls.model.Score;

/** A result for programs: a JSON object with {@code --json}, and a map in a Gogo script. Keys keep their order. */
public final class Figures {
    private final Map<String, Object> values = new LinkedHashMap<>();

    /**
     * Reads a JSON object. Whole numbers become longs, and null leaves its key out.
     *
     * @throws IllegalArgumentException if the text is anything else; so do the getters, for a missing or wrong value
     */
    public static Figures parse(String text) {
        return of(Json.read(text));
    }

    private static Figures of(Object value) {
        if (!(value instanceof Map<?, ?> map)) {
            throw new IllegalArgumentException("expected a JSON object");
        }
        Figures figures = new Figures();
        map.forEach((key, item) -> figures.values.put(key.toString(), item));
        return figures;
    }

    /** Adds a number, flag, string, nested figures, or a collection or map of those. Null leaves the key out. */
    public Figures put(String key, @Nullable Object value) {
        if (value != null) {
            values.put(key, unwrap(value));
        }
        return this;
    }

    public Figures put(Score score) {
        return put("penalty", score.penalty())
                .put("lastSlot", score.lastSlot())
                .put("consecutive", score.consecutive())
                .put("singleClass", score.singleClass())
                .put("unplaced", score.unplaced())
                .put("distanceToFeasibility", score.distanceToFeasibility())
                .put("hardViolations", score.hardViolations())
                .put("rules", new LinkedHashMap<>(score.rules()))
                .put("brokenRules", score.broken().isEmpty() ? null : new LinkedHashMap<>(score.broken()));
    }

    public Figures putAll(Figures other) {
        values.putAll(other.values);
        return this;
    }

    public Map<String, Object> asMap() {
        return values;
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    public String text(String key) {
        return get(key, String.class);
    }

    public Number number(String key) {
        return get(key, Number.class);
    }

    public boolean flag(String key) {
        return get(key, Boolean.class);
    }

    public Figures object(String key) {
        return of(get(key, Map.class));
    }

    /** A missing list is an empty one. */
    public List<Figures> objects(String key) {
        return items(key).stream().map(Figures::of).toList();
    }

    /** A missing list is an empty one. */
    public List<String> texts(String key) {
        return items(key).stream().map(Object::toString).toList();
    }

    /** Returns a nested object with each of its values as text. */
    public Map<String, String> textsByKey(String key) {
        Map<String, String> texts = new TreeMap<>();
        object(key).values.forEach((name, value) -> texts.put(name, value.toString()));
        return texts;
    }

    /** Returns what {@link #put(Score)} added. */
    public Score score() {
        return new Score(
                number("hardViolations").intValue(),
                number("unplaced").intValue(),
                number("distanceToFeasibility").intValue(),
                number("lastSlot").intValue(),
                number("consecutive").intValue(),
                number("singleClass").intValue(),
                number("penalty").intValue(),
                has("moved") ? number("moved").intValue() : 0,
                has("movedCharge") ? number("movedCharge").intValue() : 0,
                countsByKey("rules"),
                countsByKey("brokenRules"));
    }

    /** One line of ASCII, which reads the same in any encoding. */
    public String toJson() {
        return Json.write(values);
    }

    /** A missing object is an empty one. */
    private Map<String, Integer> countsByKey(String key) {
        Figures object = has(key) ? object(key) : new Figures();
        Map<String, Integer> counts = new LinkedHashMap<>();
        object.values
                .keySet()
                .forEach(name -> counts.put(name, object.number(name).intValue()));
        return counts;
    }

    private List<?> items(String key) {
        return has(key) ? get(key, List.class) : List.of();
    }

    private <T> T get(String key, Class<T> type) {
        Object value = values.get(key);
        if (!type.isInstance(value)) {
            throw new IllegalArgumentException("\"" + key + "\" is missing or of the wrong type");
        }
        return type.cast(value);
    }

    private static Object unwrap(Object value) {
        if (value instanceof Collection<?> items) {
            // An ArrayList, because Gogo cannot call the methods of the JDK's hidden list classes.
            return new ArrayList<>(items.stream().map(Figures::unwrap).toList());
        }
        return value instanceof Figures figures ? figures.values : value;
    }
}
