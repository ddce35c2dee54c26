package org.pbls.catalogue.internal;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pbls.model.Assignment;
import org.pbls.model.Groups;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Use;

/** Hashes an instance's facts. The catalogue and users' experiments store the results, so a new kind of fact may add to the hash only where an instance has it. A negative number tells each kind apart. */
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
        addLengthsAndRooms(digest, instance);
        addGroups(digest, instance);
        addRules(digest, instance);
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

    private static void addLengthsAndRooms(MessageDigest digest, Instance instance) {
        for (int event = 0; event < instance.events(); event++) {
            int[] allowed = instance.allowedRooms(event);
            if (instance.length(event) > 1
                    || instance.size(event) != instance.studentsOf(event).length
                    || !instance.needsRoom(event)
                    || allowed.length > 0) {
                add(digest, -3, event, instance.length(event), instance.size(event), instance.needsRoom(event) ? 1 : 0);
                add(digest, allowed);
            }
        }
        for (int room : those(instance.rooms(), room -> instance.building(room) != Assignment.UNPLACED)) {
            add(digest, -4, room, instance.building(room));
        }
    }

    private static void addGroups(MessageDigest digest, Instance instance) {
        Groups groups = instance.groups();
        IntStream.range(0, groups.count()).forEach(group -> {
            add(digest, -5, groups.headcount(group));
            add(digest, groups.eventsOf(group));
            add(digest, groups.partsOf(group));
            add(digest, groups.studentsOf(group));
            add(digest, those(instance.slots(), slot -> groups.forbids(group, slot)));
        });
    }

    private static void addRules(MessageDigest digest, Instance instance) {
        if (instance.rules().isEmpty()) {
            return;
        }
        // Why an event cannot have a slot matters only to rules: a break or an absence is no gap.
        add(digest, -6);
        add(digest, those(instance.slots(), instance::hasSlot));
        IntStream.range(0, instance.teachers().count())
                .forEach(teacher -> add(
                        digest,
                        those(instance.slots(), slot -> instance.teachers().available(teacher, slot))));
        instance.rules().stream()
                .map(Fingerprint::hashOf)
                .sorted(Arrays::compare)
                .forEach(digest::update);
    }

    private static byte[] hashOf(Use use) {
        Instance instance = use.instance();
        MessageDigest digest = sha256();
        add(digest, use.rule().chars().toArray());
        add(digest, use.text().chars().toArray());
        add(digest, use.weight(), use.required() ? 1 : 0, use.saysWhen() ? 1 : 0);
        add(digest, IntStream.range(0, instance.week().days()).map(use::when).toArray());
        for (Labels.Kind kind : Use.KINDS) {
            add(digest, use.forAll(kind) ? 1 : 0);
            add(digest, use.listed(kind));
        }
        return digest.digest();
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
