package org.pbls.catalogue.internal;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;

/** Hashes an instance's facts. The catalogue stores the results, so a change here needs a new catalogue version. */
final class Fingerprint {
    private static final int BYTES_KEPT = 16;

    private Fingerprint() {}

    static String of(Instance instance) {
        MessageDigest digest = sha256();
        add(digest, instance.week().days(), instance.week().periods());
        add(digest, instance.events(), instance.rooms(), instance.features(), instance.students());
        IntStream.range(0, instance.rooms()).forEach(room -> {
            add(digest, instance.capacity(room));
            add(digest, those(instance.features(), feature -> instance.offers(room, feature)));
        });
        IntStream.range(0, instance.events()).forEach(event -> {
            add(digest, instance.studentsOf(event));
            add(digest, those(instance.features(), feature -> instance.requires(event, feature)));
            add(digest, those(instance.slots(), slot -> !instance.available(event, slot)));
            add(digest, instance.successorsOf(event));
        });
        addWhatTimLacks(digest, instance);
        return HexFormat.of().formatHex(digest.digest(), 0, BYTES_KEPT);
    }

    /** Adds nothing for an instance that a .tim file can hold. */
    private static void addWhatTimLacks(MessageDigest digest, Instance instance) {
        IntStream.range(0, instance.teachers().count())
                .forEach(teacher -> add(digest, instance.teachers().eventsOf(teacher)));
        IntStream.range(0, instance.rooms())
                .forEach(room -> Arrays.stream(those(instance.slots(), slot -> !instance.roomOpen(room, slot)))
                        .forEach(slot -> add(digest, -1, room, slot)));
        for (int event = 0; event < instance.events(); event++) {
            int firstMeeting = instance.labels().meetingsOf(event)[0];
            if (instance.pin(event).room() != Assignment.UNPLACED || firstMeeting != event) {
                add(digest, -2, event, instance.pin(event).room(), firstMeeting);
            }
        }
    }

    private static int[] those(int count, IntPredicate holds) {
        return IntStream.range(0, count).filter(holds).toArray();
    }

    /** The length goes first, so that no two sequences of lists give the same bytes. */
    private static void add(MessageDigest digest, int... list) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * (list.length + 1));
        bytes.asIntBuffer().put(list.length).put(list);
        digest.update(bytes);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
