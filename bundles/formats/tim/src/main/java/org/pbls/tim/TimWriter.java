package org.pbls.tim;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pbls.api.InputException;
import org.pbls.model.Instance;
import org.pbls.model.Week;

/** Writes one value a line, as the public files do: some other solvers read no other layout. */
final class TimWriter {
    private static final int[] NONE = {};

    private final OutputStream out;

    TimWriter(OutputStream out) {
        this.out = new BufferedOutputStream(out, 1 << 16);
    }

    void write(Instance instance) throws IOException {
        Week week = instance.week();
        if (!week.equals(Week.STANDARD)) {
            throw new InputException(
                    ".tim holds a week of 5 days of 9 periods, not " + week.days() + " of " + week.periods());
        }
        int events = instance.events();
        line(events + " " + instance.rooms() + " " + instance.features() + " " + instance.students());
        for (int room = 0; room < instance.rooms(); room++) {
            line(Integer.toString(instance.capacity(room)));
        }
        for (int student = 0; student < instance.students(); student++) {
            row(events, instance.eventsOf(student), NONE);
        }
        for (int room : IntStream.range(0, instance.rooms()).toArray()) {
            flags(instance.features(), feature -> instance.offers(room, feature));
        }
        for (int event : IntStream.range(0, events).toArray()) {
            flags(instance.features(), feature -> instance.requires(event, feature));
        }
        if (instance.hasSlotRules()) {
            for (int event : IntStream.range(0, events).toArray()) {
                flags(instance.slots(), slot -> instance.available(event, slot));
            }
            for (int event = 0; event < events; event++) {
                row(events, instance.successorsOf(event), instance.predecessorsOf(event));
            }
        }
        out.flush();
    }

    private void flags(int columns, IntPredicate set) throws IOException {
        row(columns, IntStream.range(0, columns).filter(set).toArray(), NONE);
    }

    /** Writes 1 and -1 in the given ascending columns, and 0 in the rest. A column that is in both gets 1. */
    private void row(int columns, int[] ones, int[] minusOnes) throws IOException {
        byte[] bytes = new byte[2 * columns + minusOnes.length];
        int length = 0;
        int nextOne = 0;
        int nextMinus = 0;
        for (int column = 0; column < columns; column++) {
            boolean one = nextOne < ones.length && ones[nextOne] == column;
            boolean minus = nextMinus < minusOnes.length && minusOnes[nextMinus] == column;
            nextOne += one ? 1 : 0;
            nextMinus += minus ? 1 : 0;
            if (minus && !one) {
                bytes[length++] = '-';
            }
            bytes[length++] = (byte) (one || minus ? '1' : '0');
            bytes[length++] = '\n';
        }
        out.write(bytes, 0, length);
    }

    private void line(String text) throws IOException {
        out.write(text.getBytes(US_ASCII));
        out.write('\n');
    }
}
