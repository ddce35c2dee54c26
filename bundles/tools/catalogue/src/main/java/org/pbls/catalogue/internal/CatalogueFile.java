package org.pbls.catalogue.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.pbls.catalogue.PublicInstance;
import org.pbls.catalogue.PublicInstance.Result;

/** Reads the catalogue's JSON, whose keys come in a fixed order. */
final class CatalogueFile {
    private static final int VERSION = 1;

    private final JsonParser json;

    /** The shape is the numbers of events, rooms, features and students. */
    record Entry(List<Integer> shape, String fingerprint, PublicInstance instance) {}

    private CatalogueFile(JsonParser json) {
        this.json = json;
    }

    static List<Entry> read(InputStream in) throws IOException {
        try (JsonParser json = new JsonFactory().createParser(in)) {
            json.nextToken();
            return new CatalogueFile(json).catalogue();
        }
    }

    private List<Entry> catalogue() throws IOException {
        if (valueOf("version").getIntValue() != VERSION) {
            throw new JsonParseException(json, "expected a catalogue of version " + VERSION);
        }
        return objects("sets", this::set).stream().flatMap(List::stream).toList();
    }

    private List<Entry> set() throws IOException {
        String set = valueOf("set").getText();
        valueOf("authors");
        String home = valueOf("home").getText();
        String measure = valueOf("measure").getText();
        return objects("instances", () -> {
            String name = valueOf("name").getText();
            List<Integer> shape = List.of(count("events"), count("rooms"), count("features"), count("students"));
            String fingerprint = valueOf("fingerprint").getText();
            List<Result> results = objects("published", this::result);
            return new Entry(shape, fingerprint, new PublicInstance(set, name, home, measure, results));
        });
    }

    private Result result() throws IOException {
        String source = valueOf("source").getText();
        Integer best = valueOf("best").hasToken(JsonToken.VALUE_NULL) ? null : json.getIntValue();
        Double mean = valueOf("mean").hasToken(JsonToken.VALUE_NULL) ? null : json.getDoubleValue();
        return new Result(source, best, mean);
    }

    private int count(String key) throws IOException {
        return valueOf(key).getIntValue();
    }

    private <T> List<T> objects(String key, Fields<T> fields) throws IOException {
        valueOf(key);
        List<T> objects = new ArrayList<>();
        while (json.nextToken() == JsonToken.START_OBJECT) {
            objects.add(fields.read());
            if (json.nextToken() != JsonToken.END_OBJECT) {
                throw new JsonParseException(json, "expected no more keys in this element of \"" + key + "\"");
            }
        }
        return objects;
    }

    /** Moves on to the value of the next key, which must be this one. */
    private JsonParser valueOf(String key) throws IOException {
        if (!key.equals(json.nextFieldName())) {
            throw new JsonParseException(json, "expected the key \"" + key + "\"");
        }
        json.nextToken();
        return json;
    }

    private interface Fields<T> {
        T read() throws IOException;
    }
}
