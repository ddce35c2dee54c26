package org.pbls.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.io.json.Figures;
import org.pbls.io.options.Naming;
import org.pbls.io.options.Occasion;
import org.pbls.io.options.Option;
import org.pbls.io.options.OptionValues;
import org.pbls.io.options.Options;

/** A request's named values. Only the names that a route lists are taken, and an empty value counts as none. */
final class Fields {
    static final int LONGEST = 4_096;

    private static final int LONGEST_JSON = 1 << 16;

    private final Map<String, List<String>> values = new HashMap<>();
    private final Set<String> known;

    Fields(Set<String> known) {
        this.known = known;
    }

    /** Reads the query, and a body that is a form or a JSON object. */
    static Fields of(HttpServletRequest request, Set<String> known) throws IOException {
        Fields fields = new Fields(known);
        if (String.valueOf(request.getContentType()).toLowerCase(Locale.ROOT).startsWith("application/json")) {
            fields.addJson(request.getInputStream().readNBytes(LONGEST_JSON));
        }
        Map<String, String[]> parameters;
        try {
            parameters = request.getParameterMap();
        } catch (RuntimeException e) {
            throw new InputException("the query or the form cannot be read", e);
        }
        parameters.forEach((name, texts) -> Arrays.stream(texts).forEach(text -> fields.add(name, text)));
        return fields;
    }

    static InputException tooLong() {
        return new InputException("a field can have at most " + LONGEST + " characters");
    }

    static InputException missing(String name) {
        return new InputException("the field " + name + " is missing");
    }

    void add(String name, String value) {
        if (name.length() > LONGEST || value.length() > LONGEST) {
            throw tooLong();
        }
        if (!known.contains(name)) {
            throw Names.unknown("field", name, known);
        }
        if (!value.isBlank()) {
            values.computeIfAbsent(name, key -> new ArrayList<>()).add(value.strip());
        }
    }

    Optional<String> text(String name) {
        if (all(name).size() > 1) {
            throw new InputException(name + " is given twice");
        }
        return all(name).stream().findFirst();
    }

    String required(String name) {
        return text(name).orElseThrow(() -> missing(name));
    }

    <T> Optional<T> value(String name, Function<String, T> reader) {
        Optional<String> text = text(name);
        try {
            return text.map(reader);
        } catch (InputException e) {
            throw new InputException(name + ": " + e.getMessage(), e);
        }
    }

    /** Returns those of the fields that are declared options. */
    OptionValues options() {
        OptionValues options = new OptionValues(Naming.FIELDS);
        for (Option<?> option : Options.of(Occasion.values())) {
            if (!all(option.name()).isEmpty()) {
                options.put(
                        option,
                        option.type().shape().several()
                                ? all(option.name())
                                : text(option.name()).stream().toList());
            }
        }
        return options;
    }

    List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    private void addJson(byte[] body) {
        Figures json;
        try {
            json = Figures.parse(new String(body, UTF_8));
        } catch (IllegalArgumentException e) {
            throw new InputException("the body must be one JSON object of at most 64 KB", e);
        }
        json.asMap().forEach((name, value) -> {
            if (value instanceof Map<?, ?> pairs) {
                pairs.forEach((key, item) -> add(name, key + "=" + item));
            } else {
                (value instanceof List<?> items ? items : List.of(value)).forEach(item -> add(name, item.toString()));
            }
        });
    }
}
