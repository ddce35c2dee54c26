package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The terms that are in no table, and are asked again whenever a move touches them. Each is numbered as an <em>entry</em>;
 * a term over days has an entry for each day. Immutable.
 */
final class LiveTerms {
    private static final int MOST_MATES = 20;

    // By entry.
    final Term[] terms;
    final int[] personOf;
    final int[] dayOf;

    // By event: the entries that its time decides, its room, and either.
    final int[][] byTime;
    final int[][] byRoom;
    final int[][] byBoth;

    /** By event: the people whose days a term reads. */
    final int[][] peopleOf;

    /** At {@code person * days + day}: the entries of that day, and those of the person's week. */
    final int[][] byDay;

    final int people;

    LiveTerms(Instance instance, List<Term> live) {
        int days = instance.week().days();
        List<Term> entries = new ArrayList<>();
        Map<Person, Integer> numbers = new HashMap<>();
        IntStream.Builder owners = IntStream.builder();
        IntStream.Builder ownDays = IntStream.builder();
        Pairs times = new Pairs();
        Pairs rooms = new Pairs();
        Pairs both = new Pairs();
        Pairs attendance = new Pairs();
        Pairs ofDays = new Pairs();
        for (Term term : live) {
            Person person = term.person().orElse(null);
            int number = person == null ? NONE : numbers.computeIfAbsent(person, key -> numbers.size());
            int first = term instanceof Term.OfDays some ? some.first : NONE;
            int last = term instanceof Term.OfDays some ? some.last : NONE;
            for (int day = first; day <= last; day++) {
                for (int each = 0; each < days && number != NONE; each++) {
                    if (day == NONE || day == each) {
                        ofDays.add(number * days + each, entries.size());
                    }
                }
                owners.add(number);
                ownDays.add(day);
                entries.add(term);
            }
            Pairs index = number != NONE
                    ? attendance
                    : !term.readsRooms() ? times : ((Term.Scope) term).readsTimes ? both : rooms;
            for (int event : term.events) {
                index.add(event, number != NONE ? number : entries.size() - 1);
            }
        }
        terms = entries.toArray(Term[]::new);
        personOf = owners.build().toArray();
        dayOf = ownDays.build().toArray();
        people = numbers.size();
        byTime = times.rows(instance.events());
        byRoom = rooms.rows(instance.events());
        byBoth = both.rows(instance.events());
        peopleOf = attendance.rows(instance.events());
        byDay = ofDays.rows(people * days);
    }

    int[] matesOf(int event) {
        return Arrays.stream(byTime[event])
                .mapToObj(entry -> terms[entry])
                .filter(term -> term.use.required() && term.events.length <= MOST_MATES)
                .flatMapToInt(term -> Arrays.stream(term.events))
                .filter(other -> other != event)
                .distinct()
                .toArray();
    }
}
