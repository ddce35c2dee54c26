package org.pbls.server.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What a stored instance is made of: lists of numbers and texts, each after its length. */
final class Lists {
    private Lists() {}

    static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    static String readText(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), UTF_8);
    }

    static int[] upTo(int count) {
        return IntStream.range(0, count).toArray();
    }

    static void writeThose(DataOutputStream out, int count, IntPredicate holds) throws IOException {
        writeList(out, IntStream.range(0, count).filter(holds).toArray());
    }

    static void writeList(DataOutputStream out, int... values) throws IOException {
        out.writeInt(values.length);
        for (int value : values) {
            out.writeInt(value);
        }
    }

    static void readEach(DataInputStream in, IntConsumer taker) throws IOException {
        Arrays.stream(readList(in)).forEach(taker);
    }

    static int[] readList(DataInputStream in) throws IOException {
        int[] values = new int[in.readInt()];
        for (int i = 0; i < values.length; i++) {
            values[i] = in.readInt();
        }
        return values;
    }
}
