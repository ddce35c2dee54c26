package org.pbls.rules.rooms;

import static org.pbls.model.Labels.Kind.ROOM;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.Names;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Instance;
import org.pbls.model.Person;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Counts the events that are in any other room, each once however many of the people attend it. */
@Component
@Plugin(
        name = "prefer-room",
        description = "For events or people: their classes are in one of the rooms that value lists")
public final class PreferRoom implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        Instance instance = use.instance();
        BitSet preferred = roomsIn(use);
        IntUnaryOperator cost = room -> preferred.get(room) ? 0 : 1;
        Stream<int[]> ofPeople = use.saysWhom() ? use.people().stream().map(Person::events) : Stream.empty();
        Stream.concat(Stream.of(use.events()), ofPeople)
                .flatMapToInt(Arrays::stream)
                .distinct()
                .filter(instance::needsRoom)
                .forEach(event -> terms.room(event, cost));
    }

    private static BitSet roomsIn(Use use) {
        List<String> names = IntStream.range(0, use.instance().rooms())
                .mapToObj(room -> use.instance().labels().name(ROOM, room))
                .toList();
        BitSet rooms = new BitSet();
        split(use.text(), ";|", names)
                .flatMap(text -> split(text, ",", names))
                .forEach(name -> rooms.set(require(use, name, names)));
        if (rooms.isEmpty()) {
            throw use.refusal("needs a value: the names of one or more rooms");
        }
        return rooms;
    }

    /** A separator may be part of a name, so each item is the longest stretch that names a room, or else ends at the first. */
    private static Stream<String> split(String text, String separators, List<String> names) {
        int longest = names.stream().mapToInt(String::length).max().orElse(0);
        int[] ends = IntStream.rangeClosed(0, text.length())
                .filter(at -> at == text.length() || separators.indexOf(text.charAt(at)) >= 0)
                .toArray();
        Stream.Builder<String> items = Stream.builder();
        for (int first = 0, start = 0; first < ends.length; start = ends[first++] + 1) {
            for (int last = first + 1; last < ends.length; last++) {
                String stretch = text.substring(start, ends[last]).strip();
                if (stretch.length() > longest) {
                    break;
                }
                first = find(stretch, names) >= 0 ? last : first;
            }
            items.add(text.substring(start, ends[first]).strip());
        }
        return items.build().filter(item -> !item.isEmpty());
    }

    private static int require(Use use, String name, List<String> names) {
        int room = find(name, names);
        if (room < 0) {
            throw use.refusal("has an " + Names.unknown("room", name, names).getMessage());
        }
        return room;
    }

    /** Case matters only where it tells two rooms apart. */
    private static int find(String name, List<String> names) {
        int[] alike = IntStream.range(0, names.size())
                .filter(room -> names.get(room).equalsIgnoreCase(name))
                .toArray();
        return alike.length == 1 ? alike[0] : names.indexOf(name);
    }
}
