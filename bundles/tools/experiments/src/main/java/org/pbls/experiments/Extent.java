package org.pbls.experiments;

import org.pbls.io.json.Figures;

/**
 * How large an experiment was before it grew. Instances and line-ups are only ever added at the end.
 *
 * @param firstSeed where its seeds counted up from
 * @param seeds how many there were
 * @param subjects how many instances
 * @param contenders how many line-ups
 */
public record Extent(long firstSeed, int seeds, int subjects, int contenders) {
    boolean holds(long seed, int subject, int contender) {
        return seed >= firstSeed && seed - firstSeed < seeds && subject < subjects && contender < contenders;
    }

    Figures figures() {
        return new Figures()
                .put("seed", firstSeed)
                .put("seeds", seeds)
                .put("instances", subjects)
                .put("lineUps", contenders);
    }

    static Extent read(Figures figures) {
        return new Extent(
                figures.number("seed").longValue(),
                figures.number("seeds").intValue(),
                figures.number("instances").intValue(),
                figures.number("lineUps").intValue());
    }
}
