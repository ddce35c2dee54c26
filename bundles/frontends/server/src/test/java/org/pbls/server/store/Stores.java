package org.pbls.server.store;

import static org.assertj.core.api.Assertions.fail;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Real stores with made-up bytes. */
final class Stores {
    static final int BLOCK = 4096;

    private Stores() {}

    static Store open(StoreFolder folder, List<String> log) {
        return folder.open(new StoreFolder.Release1(() -> fail("H2 is not needed"), parts -> parts), log::add);
    }

    /** From a few bytes to several pages each. */
    static Map<Part, byte[]> job(Random random) {
        Map<Part, byte[]> parts = new TreeMap<>();
        for (Part part : Part.values()) {
            byte[] bytes = new byte[16 + random.nextInt(random.nextBoolean() ? 300 : 6_000)];
            random.nextBytes(bytes);
            parts.put(part, bytes);
        }
        return parts;
    }

    static Map<String, String> contents(Store store) {
        Map<String, String> contents = new TreeMap<>();
        for (Part part : Part.values()) {
            store.highest(part, 1, Integer.MAX_VALUE, Integer.MAX_VALUE)
                    .forEach((job, bytes) ->
                            contents.put(job + " " + part, HexFormat.of().formatHex(bytes)));
        }
        return contents;
    }

    static byte[] withZeroedBlock(byte[] whole, int block) {
        byte[] bytes = whole.clone();
        Arrays.fill(bytes, block * BLOCK, Math.min(bytes.length, (block + 1) * BLOCK), (byte) 0);
        return bytes;
    }
}
