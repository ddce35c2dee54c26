package org.pbls.fet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pbls.api.Names;

/** The names of one kind that a file declares, numbered in their order. */
final class Listing {
    private final String kind;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    Listing(String kind) {
        this.kind = kind;
    }

    /** Refuses a name that is declared twice. */
    Listing(String kind, List<Element> declared) {
        this(kind);
        for (Element each : declared) {
            if (numbers.putIfAbsent(each.ownName(), numbers.size()) != null) {
                throw each.error("the " + kind + " \"" + each.ownName() + "\" is declared twice");
            }
        }
    }

    /** For names that may be declared in several places, as a group that is in two years. */
    int add(String name) {
        return numbers.computeIfAbsent(name, key -> numbers.size());
    }

    /** Returns the number of the name that an element holds. */
    int of(Element reference) {
        Integer number = numbers.getOrDefault(reference.text, numbers.get(reference.text.strip()));
        if (number == null) {
            throw reference.error(String.valueOf(
                    Names.unknown(kind, reference.text, numbers.keySet()).getMessage()));
        }
        return number;
    }

    int[] of(List<Element> references) {
        return references.stream().mapToInt(this::of).distinct().toArray();
    }

    List<String> names() {
        return List.copyOf(numbers.keySet());
    }

    int size() {
        return numbers.size();
    }
}
