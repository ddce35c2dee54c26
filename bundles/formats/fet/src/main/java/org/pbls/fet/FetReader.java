package org.pbls.fet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbls.api.InputException;
import org.pbls.io.memory.Allowance;
import org.pbls.io.memory.TooLarge;
import org.pbls.io.text.Text;
import org.pbls.model.Instance;
import org.pbls.model.Original;

/** Makes an instance of a FET file. */
final class FetReader {
    private static final int MOST_PROBLEMS = 100;

    private final String source;
    private final Consumer<String> notes;

    /** The kinds that the user wants passed over, by their keys. */
    private final Map<String, String> ignored = new LinkedHashMap<>();

    FetReader(String source, List<String> ignore, Consumer<String> notes) {
        this.source = source;
        this.notes = notes;
        ignore.stream()
                .flatMap(text -> Arrays.stream(text.split(",", -1)))
                .filter(name -> !name.isBlank())
                .forEach(name -> ignored.put(keyOf(name), name.strip()));
    }

    Instance read(String text, Allowance memory) {
        Element root = Xml.parse(text, source, memory);
        List<Element> constraints = admitted(root);
        Draft draft = new Draft(new School(root), memory);
        List<InputException.Problem> problems = new ArrayList<>();
        for (Element element : constraints) {
            try {
                Constraint constraint = new Constraint(element, draft);
                Kinds.find(constraint.kind).orElseThrow().accept(constraint);
                element.requireAllAsked();
            } catch (InputException e) {
                if (TooLarge.caused(e)) {
                    throw e;
                }
                problems.add(new InputException.Problem("", 0, "", String.valueOf(e.getMessage())));
            }
        }
        if (!problems.isEmpty()) {
            throw new InputException(problems.subList(0, Math.min(MOST_PROBLEMS, problems.size())));
        }
        Oddities.note(root, constraints, notes);
        List<Element> unknown = draft.school.unknownIds;
        if (!unknown.isEmpty()) {
            notes.accept(unknown.get(0).place() + ": no activity has the id "
                    + unknown.get(0).text.strip() + "; it is passed over, as in FET"
                    + (unknown.size() > 1 ? ", with " + (unknown.size() - 1) + " more" : ""));
        }
        try {
            return draft.build(new Original(FetInstances.EXTENSION, text));
        } catch (IllegalArgumentException e) {
            throw new InputException(source + ": " + e.getMessage(), e);
        }
    }

    /** Returns the active constraints that are not ignored, or refuses the file for its mode and for the kinds that are not known. */
    private List<Element> admitted(Element root) {
        List<Element> active = Stream.of("Time_Constraints_List", "Space_Constraints_List")
                .flatMap(list -> root.all(list).stream())
                .flatMap(list -> list.children.stream())
                .filter(Element::active)
                .toList();
        Map<String, String> unread = new LinkedHashMap<>();
        modeOf(root).ifPresent(mode -> unread.put(mode, "the mode " + mode + " (only Official is supported)"));
        active.stream()
                .filter(each -> Kinds.find(Constraint.kindOf(each)).isEmpty() || ignored.containsKey(keyOf(each.name)))
                .collect(Collectors.groupingBy(each -> each.name, TreeMap::new, Collectors.counting()))
                .forEach((kind, count) -> unread.put(kind, kind + " (" + count + ")"));
        List<String> refused = unread.keySet().stream()
                .filter(name -> !ignored.containsKey(keyOf(name)))
                .toList();
        if (!refused.isEmpty()) {
            throw new InputException(source + ": these are not supported: "
                    + refused.stream().map(unread::get).collect(Collectors.joining(", ")) + "; --ignore "
                    + Text.asOneWord(String.join(",", refused)) + " solves without them");
        }
        if (!unread.isEmpty()) {
            notes.accept(source + ": ignored, so FET may not accept the result: " + String.join(", ", unread.values()));
        }
        unread.keySet().forEach(name -> ignored.remove(keyOf(name)));
        ignored.values()
                .forEach(name -> notes.accept("--ignore " + Text.asOneWord(name)
                        + " has no effect, as no active constraint is of that kind"));
        return active.stream().filter(each -> !unread.containsKey(each.name)).toList();
    }

    /** Before version 6, each other mode was a program of its own, which says so after its number. */
    private Optional<String> modeOf(Element root) {
        String version = root.optional("version").map(each -> each.text.strip()).orElse("");
        if (version.matches("[1-4]\\..*")) {
            throw root.error(
                    "it is of version " + version + ", and only 5 and 6 are read; open it in FET and save it again");
        }
        if (version.matches("([7-9]|\\d\\d+)\\..*")) {
            notes.accept(source + ": it is of version " + version + ", and is read as one of version 6");
        }
        String custom = version.replaceFirst("^[\\d.]*[-_ ]*", "");
        return root.optional("Mode")
                .map(mode -> mode.text.strip())
                .or(() -> Optional.of(custom)
                        .filter(name ->
                                name.matches("(?i).*(morocco|algeria|\\bma\\d*\\b|mapr|\\bbp\\d*\\b|block|terms).*")))
                .filter(mode -> !mode.equalsIgnoreCase("Official"));
    }

    private static String keyOf(String kind) {
        return kind.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "").replaceFirst("^constraint", "");
    }
}
