package org.pbls.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.pbls.io.json.Figures;
import org.pbls.io.options.Naming;
import org.pbls.io.options.Option;

/**
 * The API's description: openapi.json, with the options filled in. There, {@code "x-options": FORM} stands for a
 * form's options, either among an object's properties or as an item of a list of parameters.
 */
final class OpenApi {
    private static final String MARK = "x-options";
    private static final Map<String, Form> FORMS =
            Map.of("job", Form.JOB, "explain", Form.EXPLAIN, "swap", Form.SWAP, "timetable", Form.TIMETABLE);

    private OpenApi() {}

    static Figures description() throws IOException {
        return filled(
                Figures.parse(new String(Page.resource("openapi.json"), UTF_8)).asMap());
    }

    private static Figures filled(Map<?, ?> object) {
        Figures filled = new Figures();
        object.forEach((key, value) -> {
            if (key.equals(MARK)) {
                Form form = formOf(value);
                form.options()
                        .forEach(option -> filled.put(
                                option.name(),
                                schemaOf(option, form).put("description", option.description(Naming.FIELDS))));
            } else if (value instanceof List<?> items) {
                filled.put(
                        key.toString(),
                        items.stream().flatMap(OpenApi::filledItem).toList());
            } else {
                filled.put(key.toString(), value instanceof Map<?, ?> inner ? filled(inner) : value);
            }
        });
        return filled;
    }

    private static Stream<?> filledItem(Object item) {
        if (!(item instanceof Map<?, ?> object)) {
            return Stream.of(item);
        }
        Object mark = object.get(MARK);
        if (mark == null) {
            return Stream.of(filled(object));
        }
        Form form = formOf(mark);
        return form.options().stream()
                .map(option -> new Figures()
                        .put("name", option.name())
                        .put("in", "query")
                        .put("description", option.description(Naming.FIELDS))
                        .put("schema", schemaOf(option, form)));
    }

    private static Figures schemaOf(Option<?> option, Form form) {
        Figures text = new Figures().put("type", "string");
        Figures texts = new Figures().put("type", "array").put("items", text);
        return switch (option.type().shape()) {
            case ONE -> text;
            case FLAG -> text.put("enum", List.of("true", "false"));
            case FILE -> text.put("format", "binary");
            // Either is taken, but beside files a list is simplest to send as one part, with commas.
            case LIST -> form.files().isEmpty() ? texts : text.put("example", "a,b");
            case REPEATED, PAIRS -> texts.put("example", List.of(option.label()));
        };
    }

    private static Form formOf(Object mark) {
        return Objects.requireNonNull(FORMS.get(mark.toString()), mark.toString());
    }
}
