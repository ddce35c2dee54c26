package org.pbls.sheets.writing;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Pin;
import org.pbls.sheets.week.Slots;

/** Writes the columns {@code day}, {@code period} and {@code room} of an event. */
final class PinColumns {
    private PinColumns() {}

    /** Returns the cells for a course's pins. */
    static List<String> write(Instance instance, int[] meetings, Slots slots) {
        List<Pin> pins = Arrays.stream(meetings).mapToObj(instance::pin).toList();
        return List.of(
                joined(pins, pin -> pin.day() == NONE ? "" : slots.days.get(pin.day())),
                joined(pins, pin -> periodOf(pin, instance)),
                joined(
                        pins,
                        pin -> pin.room() == NONE || !instance.needsRoom(meetings[0])
                                ? ""
                                : instance.labels().name(Labels.Kind.ROOM, pin.room())));
    }

    /** A period with no day is written as its number, unless breaks make that differ from day to day. */
    private static String periodOf(Pin pin, Instance instance) {
        if (pin.period() == NONE) {
            return "";
        }
        if (pin.day() == NONE && IntStream.range(0, instance.slots()).allMatch(instance::hasSlot)) {
            return String.valueOf(pin.period() + 1);
        }
        return Labels.clock(
                instance.labels().start(Math.max(0, pin.day()) * instance.week().periods() + pin.period()));
    }

    private static String joined(List<Pin> pins, Function<Pin, String> part) {
        List<String> parts = pins.stream().map(part).toList();
        return parts.stream().allMatch(String::isEmpty)
                ? ""
                : String.join("; ", parts).strip();
    }
}
