package org.pbls.server.jobs;

import static org.pbls.server.jobs.Lists.readEach;
import static org.pbls.server.jobs.Lists.readList;
import static org.pbls.server.jobs.Lists.upTo;
import static org.pbls.server.jobs.Lists.writeList;
import static org.pbls.server.jobs.Lists.writeThose;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.pbls.model.Assignment;
import org.pbls.model.Groups;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Original;

/** The part of a stored instance that holds groups, buildings, what events need of time and rooms, and any original file. */
final class NeedsCodec {
    private NeedsCodec() {}

    static void write(Instance instance, DataOutputStream out) throws IOException {
        Groups groups = instance.groups();
        int[] all = upTo(groups.count());
        writeList(out, Arrays.stream(all).map(groups::headcount).toArray());
        for (int group : all) {
            writeList(out, groups.partsOf(group));
            writeList(out, groups.studentsOf(group));
            writeThose(out, instance.slots(), slot -> groups.forbids(group, slot));
        }
        for (int event : upTo(instance.events())) {
            out.writeInt(instance.length(event));
            out.writeInt(instance.size(event));
            writeList(out, instance.allowedRooms(event));
            writeList(out, groups.of(event));
        }
        writeThose(out, instance.events(), event -> !instance.needsRoom(event));
        for (int room : upTo(instance.rooms())) {
            out.writeInt(instance.building(room));
        }
        Original original = instance.labels().original().orElse(new Original("", ""));
        Lists.writeText(out, original.format());
        Lists.writeText(out, original.text());
    }

    static void read(InstanceBuilder builder, int events, int rooms, DataInputStream in) throws IOException {
        for (int group : Arrays.stream(readList(in)).map(builder::addGroup).toArray()) {
            readEach(in, part -> builder.nest(part, group));
            readEach(in, student -> builder.join(student, group));
            readEach(in, slot -> builder.forbidGroup(group, slot));
        }
        for (int event : upTo(events)) {
            builder.length(event, in.readInt());
            int size = in.readInt();
            // A larger one cannot have been stated, and is counted again.
            if (size <= Instance.MAX_STUDENTS) {
                builder.size(event, size);
            }
            readEach(in, room -> builder.allow(event, room));
            readEach(in, group -> builder.attend(group, event));
        }
        readEach(in, builder::noRoom);
        for (int room : upTo(rooms)) {
            int building = in.readInt();
            if (building != Assignment.UNPLACED) {
                builder.building(room, building);
            }
        }
        Original original = new Original(Lists.readText(in), Lists.readText(in));
        if (!original.format().isEmpty()) {
            builder.original(original);
        }
    }
}
