package org.pbls.server.jobs;

import static org.pbls.server.jobs.Lists.readEach;
import static org.pbls.server.jobs.Lists.readList;
import static org.pbls.server.jobs.Lists.readText;
import static org.pbls.server.jobs.Lists.writeList;
import static org.pbls.server.jobs.Lists.writeText;
import static org.pbls.server.jobs.Lists.writeThose;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.pbls.model.Instance;
import org.pbls.model.Labels.Kind;
import org.pbls.model.Use;
import org.pbls.model.Week;

/** The part of a stored instance that holds its rules, as they were stated. It depends on the order of {@link Use#KINDS}. */
final class UseCodec {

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

    private static void writeUse(Use use, DataOutputStream out) throws IOException {
        writeText(out, use.rule());
        writeText(out, use.source());
        writeText(out, use.text());
        out.writeInt(use.weight());
        out.writeBoolean(use.required());
        for (Kind kind : Use.KINDS) {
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
        for (Kind kind : Use.KINDS) {
            if (in.readBoolean()) {
                use.forAll(kind);
            }
            use.forThese(kind, readList(in));
        }
        readEach(in, use::when);
        return use.build();
    }
}
