package org.pbls.experiments;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pbls.api.InputException;

/**
 * One of several equal shares of the runs.
 *
 * @param number which one, from 1
 * @param count how many there are
 */
public record Shard(int number, int count) {
    /** Reads {@code I/N}. */
    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text.strip());
        if (parts.matches()) {
            Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            if (shard.number >= 1 && shard.number <= shard.count) {
                return shard;
            }
        }
        throw new InputException("--shard takes I/N with I from 1 to N, such as 2/8, not \"" + text + "\"");
    }

    /** Takes a stretch of the runs. Every Nth would do too, but could give one machine all runs of one line-up. */
    public <T> List<T> of(List<T> runs) {
        long size = runs.size();
        return runs.subList((int) (size * (number - 1) / count), (int) (size * number / count));
    }
}
