package org.pbls.server.jobs;

import static org.pbls.server.jobs.Lists.readEach;
import static org.pbls.server.jobs.Lists.readList;
import static org.pbls.server.jobs.Lists.readText;
import static org.pbls.server.jobs.Lists.writeList;
import static org.pbls.server.jobs.Lists.writeText;
import static org.pbls.server.jobs.Lists.writeThose;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.pbls.model.Instance;
import org.pbls.model.Labels.Kind;
import org.pbls.model.Use;
import org.pbls.model.Week;

/** The part of a stored instance that holds its rules, as they were stated. */
final class UseCodec {
    /** The order is stored. */
    private static final List<Kind> KINDS = List.of(Kind.EVENT, Kind.ROOM, Kind.STUDENT, Kind.GROUP, Kind.TEACHER);

    private UseCodec() {}

    static void write(Instance instance, DataOutputStream out) throws IOException {
        out.writeInt(instance.rules().size());
        for (Use use : instance.rules()) {
            writeUse(use, out);
        }
    }

    static Instance read(Instance facts, DataInputStream in) throws IOException {
        List<Use> uses = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            uses.add(readUse(facts, in));
        }
        return uses.isEmpty() ? facts : facts.withRules(uses);
    }

    /** Makes a use again for another copy of its instance. Each reading of the store gives a new one. */
    static Use carried(Use use, Instance copy) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            writeUse(use, new DataOutputStream(bytes));
            return readUse(copy, new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void writeUse(Use use, DataOutputStream out) throws IOException {
        writeText(out, use.rule());
        writeText(out, use.source());
        writeText(out, use.text());
        out.writeInt(use.weight());
        out.writeBoolean(use.required());
        for (Kind kind : KINDS) {
            out.writeBoolean(use.forAll(kind));
            writeList(out, use.listed(kind));
        }
        Week week = use.instance().week();
        writeThose(
                out,
                use.saysWhen() ? week.slots() : 0,
                slot -> (use.when(week.dayOf(slot)) >>> week.periodOf(slot) & 1) == 1);
    }

    private static Use readUse(Instance instance, DataInputStream in) throws IOException {
        Use.Builder use = Use.builder(instance, readText(in))
                .source(readText(in))
                .value(readText(in))
                .weight(in.readInt());
        if (in.readBoolean()) {
            use.required();
        }
        for (Kind kind : KINDS) {
            if (in.readBoolean()) {
                use.forAll(kind);
            }
            use.forThese(kind, readList(in));
        }
        readEach(in, use::when);
        return use.build();
    }
}
