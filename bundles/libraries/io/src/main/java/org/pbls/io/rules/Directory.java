package org.pbls.io.rules;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.io.text.Items;
import org.pbls.io.text.Text;
import org.pbls.model.Instance;
import org.pbls.model.Labels.Kind;
import org.pbls.model.Use;

/** Whatever a rule can be for, by its name. */
final class Directory {
    private final Map<Kind, Map<String, List<Integer>>> named = new EnumMap<>(Kind.class);

    /** The events of a code that repeats, which are named as in {@code MATH1 (7A)}. */
    private final Map<String, List<Integer>> byCode = new HashMap<>();

    /** The names that a list must not be split within, also with their kinds in front. */
    private final Set<String> withSeparators = new HashSet<>();

    Directory(Instance instance) {
        for (Kind kind : Use.KINDS) {
            named.put(kind, new HashMap<>());
            for (int index = 0; index < instance.count(kind); index++) {
                enter(kind, instance.labels().name(kind, index), index);
            }
        }
        for (int event = 0; event < instance.events(); event++) {
            if (!of(Kind.EVENT).containsKey(instance.labels().event(event))) {
                enter(Kind.EVENT, instance.labels().event(event), event);
            }
            String name = instance.labels().name(Kind.EVENT, event);
            if (name.endsWith(")") && name.contains(" (")) {
                byCode.computeIfAbsent(name.substring(0, name.lastIndexOf(" (")), key -> new ArrayList<>())
                        .add(event);
            }
        }
    }

    /** Returns all that a list names, and refuses a list that names nothing. */
    Selection select(String list) {
        List<String> items = Items.split(list, withSeparators).stream()
                .filter(item -> !item.isEmpty())
                .toList();
        if (items.isEmpty()) {
            throw new InputException("\"" + list + "\" names nothing");
        }
        Selection selection = new Selection();
        items.forEach(item -> add(item, selection));
        return selection;
    }

    /** Returns a name, with its kind in front where it needs that. */
    String unambiguous(Kind kind, String name) {
        return kindsWith(name).size() > 1 ? prefix(kind) + name : name;
    }

    private List<Kind> kindsWith(String name) {
        return named.keySet().stream()
                .filter(kind -> of(kind).containsKey(name) || (kind == Kind.EVENT && byCode.containsKey(name)))
                .toList();
    }

    private void add(String item, Selection selection) {
        List<Kind> kinds = kindsWith(item);
        if (kinds.size() > 1) {
            throw new InputException("\"" + item + "\" names several things; say which, as in "
                    + kinds.stream().map(kind -> prefix(kind) + item).collect(Collectors.joining(" or ")));
        }
        if (kinds.size() == 1) {
            addNamed(kinds.get(0), item, selection);
            return;
        }
        String lowerCase = item.toLowerCase(Locale.ROOT);
        for (Kind kind : named.keySet()) {
            if (lowerCase.equals(all(kind))) {
                if (of(kind).isEmpty()) {
                    throw new InputException("\"" + item + "\" names nothing, as the instance has none");
                }
                selection.addAll(kind);
                return;
            }
            if (lowerCase.startsWith(prefix(kind))) {
                addNamed(kind, item.substring(prefix(kind).length()).strip(), selection);
                return;
            }
        }
        List<String> valid = new ArrayList<>();
        named.forEach((kind, names) -> {
            valid.addAll(names.keySet());
            valid.addAll(names.isEmpty() ? List.of() : List.of(all(kind)));
        });
        throw Names.unknown("person, event or room", item, valid);
    }

    private void addNamed(Kind kind, String name, Selection selection) {
        List<Integer> indices = of(kind).get(name);
        if (indices != null) {
            selection.add(kind, indices);
        } else if (kind == Kind.EVENT && byCode.containsKey(name)) {
            selection.addByCode(byCode.get(name));
        } else {
            throw Names.unknown(Text.lowerCase(kind), name, of(kind).keySet());
        }
    }

    private void enter(Kind kind, String name, int index) {
        of(kind).computeIfAbsent(name, key -> new ArrayList<>(1)).add(index);
        if (name.chars().anyMatch(c -> ",;|".indexOf(c) >= 0)) {
            withSeparators.addAll(List.of(name, prefix(kind) + name));
        }
    }

    private Map<String, List<Integer>> of(Kind kind) {
        return named.getOrDefault(kind, Map.of());
    }

    private static String prefix(Kind kind) {
        return Text.lowerCase(kind) + ":";
    }

    static String all(Kind kind) {
        return "all " + Text.lowerCase(kind) + "s";
    }
}
