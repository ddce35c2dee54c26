package org.pbls.experiments;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the user's options and environment tell sbatch, as far as pbls must know it too.
 *
 * @param words the options
 * @param environment the variables
 */
record SbatchOptions(List<String> words, Map<String, String> environment) {
    /** The short options that take no value, and so may stand before another in one word. */
    private static final String SWITCHES = "[HOQsvW]*";

    /** Returns the clusters with commas between; an empty text for the local one. */
    String clusters() {
        return value("M", "clusters?")
                .or(() -> variable("SLURM_CLUSTERS"))
                .or(() -> variable("SBATCH_CLUSTERS"))
                .orElse("");
    }

    /** Returns none for the default partition. */
    List<String> partitions() {
        return value("p", "part(?:i|it|iti|itio|ition)?")
                .or(() -> variable("SBATCH_PARTITION"))
                .map(names -> List.of(names.split(",")))
                .orElse(List.of());
    }

    boolean setsTime() {
        return value("t", "time").isPresent();
    }

    /** The last one counts. */
    private Optional<String> value(String letter, String name) {
        Pattern option = Pattern.compile("(?s)-" + SWITCHES + letter + "(.+)?|--" + name + "(?:=(.*))?");
        Optional<String> value = Optional.empty();
        for (int i = 0; i < words.size(); i++) {
            Matcher found = option.matcher(words.get(i));
            if (found.matches()) {
                Optional<String> next = words.stream().skip(i + 1L).findFirst();
                value = Optional.ofNullable(found.group(1))
                        .or(() -> Optional.ofNullable(found.group(2)))
                        .or(() -> next);
            }
        }
        return value;
    }

    private Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
    }
}
