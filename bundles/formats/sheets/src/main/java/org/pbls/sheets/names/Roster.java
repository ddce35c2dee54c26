package org.pbls.sheets.names;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pbls.io.memory.Allowance;
import org.pbls.io.memory.InstanceBytes;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;
import org.pbls.sheets.grid.Cells;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.header.Row;

/** Names of one kind, numbered in the order in which they first appear. */
public final class Roster {
    private static final long ENTRY_BYTES = 64;
    private static final Pattern LEADING_ZEROS = Pattern.compile("(?<!\\d)0+(?=\\d)");

    /** Marks and spaces, but not one that parts two numbers. */
    private static final Pattern MARKS = Pattern.compile("(?<!\\d)[\\s._'’-]+|[\\s._'’-]+(?!\\d)");

    /** An alias that several have. */
    private static final int SHARED = -1;

    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final Map<String, Integer> aliases = new HashMap<>();
    private final Allowance memory;

    public Roster(Allowance memory) {
        this.memory = memory;
    }

    public int add(String name) {
        return numbers.computeIfAbsent(name, key -> {
            memory.take(ENTRY_BYTES);
            return numbers.size();
        });
    }

    /** Returns the number of a name or an alias, and adds a name that is neither. Its text is counted, as it may be part of a cell. */
    public int obtain(String name) {
        return find(name).orElseGet(() -> {
            memory.take(Allowance.bytesOf(name));
            return add(name);
        });
    }

    /** Lets other tables use a row's further names, such as its code, unless several rows have the same. */
    public void addAliases(Row row, int number) {
        for (String alias : row.aliases()) {
            memory.take(ENTRY_BYTES);
            aliases.merge(alias, number, (one, other) -> one.equals(other) ? one : SHARED);
        }
    }

    public OptionalInt find(String name) {
        Integer number = numbers.getOrDefault(name, aliases.get(name));
        return number == null || number == SHARED ? OptionalInt.empty() : OptionalInt.of(number);
    }

    public Set<String> names() {
        return numbers.keySet();
    }

    /** Returns the names and aliases as they are now. */
    public Roster copy() {
        Roster copy = new Roster(memory);
        numbers.keySet().forEach(copy::add);
        copy.aliases.putAll(aliases);
        return copy;
    }

    public int size() {
        return numbers.size();
    }

    public void nameIn(InstanceBuilder builder, Labels.Kind kind) {
        memory.take(InstanceBytes.NAME * size());
        numbers.forEach((name, number) -> builder.name(kind, number, name));
    }

    /** Notes the names that differ only in case, width, leading zeros, spaces or marks. */
    public static void noteTwins(Collection<String> names, String kind, String source, Problems problems) {
        List<String> all = List.copyOf(names);
        // Sorting hashes finds them without keeping a second spelling of a million names.
        long[] hashes = IntStream.range(0, all.size())
                .mapToLong(i -> (long) folded(all.get(i)).hashCode() << Integer.SIZE | i)
                .sorted()
                .toArray();
        for (int i = 1; i < hashes.length; i++) {
            String one = all.get((int) hashes[i - 1]);
            String other = all.get((int) hashes[i]);
            if (hashes[i - 1] >> Integer.SIZE == hashes[i] >> Integer.SIZE
                    && folded(one).equals(folded(other))) {
                problems.noteOnce(
                        "twin " + kind,
                        source + ": " + Problems.quote(one) + " and " + Problems.quote(other) + " are taken for two "
                                + kind + ", though they differ only in "
                                + (one.equalsIgnoreCase(other) ? "case" : "case, width, zeros, spaces or marks"));
            }
        }
    }

    private static String folded(String name) {
        String small = Cells.caseless(name);
        String plain = small.chars().allMatch(Character::isLetterOrDigit)
                ? small
                : MARKS.matcher(small).replaceAll("");
        return plain.indexOf('0') < 0 ? plain : LEADING_ZEROS.matcher(plain).replaceAll("");
    }
}
