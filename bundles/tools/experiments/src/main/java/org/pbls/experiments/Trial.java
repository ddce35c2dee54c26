package org.pbls.experiments;

/**
 * One run of an experiment.
 *
 * @param id where its files lie under {@code runs}, without their extension; free of users' text
 * @param subject the instance
 * @param contender the line-up
 * @param seed the seed
 */
public record Trial(String id, Subject subject, Contender contender, long seed) {
    @Override
    public String toString() {
        return subject.name() + ", " + contender.name() + ", seed " + seed;
    }
}
