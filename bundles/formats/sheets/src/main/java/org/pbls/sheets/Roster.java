package org.pbls.sheets;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.pbls.io.memory.Allowance;
import org.pbls.io.memory.InstanceBytes;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;

/** Names of one kind, numbered in the order in which they first appear. */
final class Roster {
    private static final long ENTRY_BYTES = 64;

    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final Allowance memory;

    Roster(Allowance memory) {
        this.memory = memory;
    }

    int add(String name) {
        return numbers.computeIfAbsent(name, key -> {
            memory.take(ENTRY_BYTES);
            return numbers.size();
        });
    }

    /** Adds the name that a row is about, which no earlier row of its table may have. */
    OptionalInt declare(Row row, Column column, Map<String, Integer> rowsByName) {
        Optional<String> name = row.required(column);
        Integer earlier =
                name.map(text -> rowsByName.putIfAbsent(text, row.number())).orElse(null);
        if (earlier != null) {
            row.problem(column, Problems.quote(name.orElse("")) + " is in row " + earlier + " already");
        }
        return name.isEmpty() || earlier != null ? OptionalInt.empty() : OptionalInt.of(add(name.get()));
    }

    OptionalInt find(String name) {
        Integer number = numbers.get(name);
        return number == null ? OptionalInt.empty() : OptionalInt.of(number);
    }

    Set<String> names() {
        return numbers.keySet();
    }

    int size() {
        return numbers.size();
    }

    void nameIn(InstanceBuilder builder, Labels.Kind kind) {
        memory.take(InstanceBytes.NAME * size());
        numbers.forEach((name, number) -> builder.name(kind, number, name));
    }
}
