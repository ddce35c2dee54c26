package org.pbls.shell.commands;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pbls.model.Score;

/** A result for programs: a JSON object with {@code --json}, and a map in a Gogo script. Keys keep their order. */
final class Figures {
    private final Map<String, Object> values = new LinkedHashMap<>();

    /** Adds a number, flag, string, nested figures, or a collection or map of those. Null leaves the key out. */
    Figures put(String key, @Nullable Object value) {
        if (value != null) {
            values.put(key, unwrap(value));
        }
        return this;
    }

    Figures put(Score score) {
        return put("penalty", score.penalty())
                .put("lastSlot", score.lastSlot())
                .put("consecutive", score.consecutive())
                .put("singleClass", score.singleClass())
                .put("unplaced", score.unplaced())
                .put("distanceToFeasibility", score.distanceToFeasibility())
                .put("hardViolations", score.hardViolations());
    }

    Map<String, Object> asMap() {
        return values;
    }

    /** One line of ASCII, which reads the same in any encoding. */
    String toJson() {
        StringWriter text = new StringWriter();
        JsonFactory factory =
                JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
        try (JsonGenerator json = factory.createGenerator(text)) {
            write(values, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static Object unwrap(Object value) {
        if (value instanceof Collection<?> items) {
            // An ArrayList, because Gogo cannot call the methods of the JDK's hidden list classes.
            return new ArrayList<>(items.stream().map(Figures::unwrap).toList());
        }
        return value instanceof Figures figures ? figures.values : value;
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                write(entry.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                write(item, json);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }
}
