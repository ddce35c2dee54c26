package org.pbls.fet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pbls.api.InputException;

/** An element of a FET file, which knows its place for errors and which of its children have been asked for. */
final class Element {
    /** Children that say nothing about the problem: remarks, and counts of the children that follow. */
    private static final Pattern IDLE = Pattern.compile(
            "Comments|Active|Total_Duration|Permanently_Locked|Number_of_(Activities|Activity_Tags|Preferred_Rooms|\\w+_Times|\\w+_Time_Slots)");

    final String name;
    final List<Element> children = new ArrayList<>(0);

    /** Exactly as it is in the file, as FET tells "A" from "A ". */
    String text = "";

    private final String source;
    private final int line;
    private boolean asked;

    Element(String name, String source, int line) {
        this.name = name;
        this.source = source;
        this.line = line;
    }

    /** Returns the children with any of some names, which differ between FET's versions. */
    List<Element> all(String... names) {
        List<String> wanted = List.of(names);
        List<Element> found =
                children.stream().filter(child -> wanted.contains(child.name)).toList();
        found.forEach(child -> child.asked = true);
        return found;
    }

    /** Returns the items of a list that may be missing. */
    List<Element> list(String list, String... items) {
        return all(list).stream().flatMap(each -> each.all(items).stream()).toList();
    }

    /** Returns a child that is not empty, and refuses a second one. */
    Optional<Element> optional(String... names) {
        List<Element> found = all(names);
        if (found.size() > 1) {
            throw found.get(1).error(name + " has " + found.get(1).name + " twice");
        }
        return found.stream()
                .filter(child -> !child.text.isEmpty() || !child.children.isEmpty())
                .findFirst();
    }

    Element one(String... names) {
        return optional(names).orElseThrow(() -> error(name + " has no " + names[0]));
    }

    /** Returns the name of what this declares: a child's text, or in older files its own. */
    String ownName() {
        return children.isEmpty() ? text : one("Name").text;
    }

    int number(int least, int most) {
        String digits = text.strip();
        if (!digits.matches("\\d{1,9}") || Integer.parseInt(digits) < least || Integer.parseInt(digits) > most) {
            throw error(name + " must be a whole number from " + least + " to " + most + ", not " + quoted());
        }
        return Integer.parseInt(digits);
    }

    boolean flag(String child, boolean otherwise) {
        return optional(child).map(Element::flag).orElse(otherwise);
    }

    boolean active() {
        return flag("Active", true);
    }

    /** Refuses a child that nobody has asked for, as it may change the meaning. */
    void requireAllAsked() {
        unasked().ifPresent(child -> {
            throw child.error(name + " has a part that is not known: " + child.name);
        });
    }

    /** Returns the first child with something to say that nobody has asked for. */
    Optional<Element> unasked() {
        return children.stream()
                .filter(child -> !child.asked
                        && !IDLE.matcher(child.name).matches()
                        && !(child.text.isBlank() && child.children.isEmpty()))
                .findFirst();
    }

    /** Returns all that it says, in a form that can be compared. */
    String content() {
        return name + "(" + text + children.stream().map(Element::content).collect(Collectors.joining()) + ")";
    }

    String place() {
        return source + ", line " + line;
    }

    InputException error(String why) {
        return new InputException(place() + ": " + why);
    }

    String quoted() {
        return "\"" + (text.length() > 80 ? text.substring(0, 80) + "..." : text) + "\"";
    }

    private boolean flag() {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (!word.matches("true|false|yes|no|1|0")) {
            throw error(name + " must be true or false, not " + quoted());
        }
        return word.matches("true|yes|1");
    }
}
