package org.pbls.processtests;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pbls.api.Rule;
import org.pbls.model.Instance;
import org.pbls.model.Labels.Kind;
import org.pbls.model.Use;
import org.pbls.testkit.RandomInstances;
import org.pbls.testkit.Shipped;

/** Puts every shipped rule on a random instance. It knows none of them: it draws subjects, values and times until the rule takes them. */
final class RandomUses {
    static final Map<String, Rule> RULES = Shipped.all(Rule.class);

    private static final List<Kind> KINDS = List.of(Kind.EVENT, Kind.ROOM, Kind.STUDENT, Kind.GROUP, Kind.TEACHER);
    private static final Pattern OFFERED = Pattern.compile("(?:and any of|no value but) (.*?)(?: as its value|$)");
    private static final int TRIES = 200;

    private final Instance school;
    private final RandomGenerator random;

    private RandomUses(long seed) {
        school = RandomInstances.school(seed);
        random = new SplittableRandom(seed);
    }

    /** Returns a bound instance with a weighted use of each rule, and for two seeds in three a required one too. */
    static Instance school(long seed) {
        RandomUses draws = new RandomUses(seed);
        List<Use> uses = new ArrayList<>();
        for (String rule : RULES.keySet()) {
            draws.accepted(() -> draws.draw(rule), false).ifPresent(uses::add);
            if (seed % 3 != 0) {
                draws.accepted(() -> draws.draw(rule), true).ifPresent(uses::add);
            }
        }
        return draws.bind(uses);
    }

    /** Returns a bound instance with a use of each rule for each of its words, and one for two kinds of thing where it takes that. */
    static Instance varied(long seed) {
        RandomUses draws = new RandomUses(seed);
        List<Use> uses = new ArrayList<>();
        for (String rule : RULES.keySet()) {
            Set<String> words = draws.wordsOf(rule);
            for (String word : words) {
                draws.accepted(() -> draws.drawWith(rule, word, words), draws.random.nextInt(4) == 0)
                        .ifPresent(uses::add);
            }
            draws.accepted(() -> draws.drawForTwoKinds(rule), false).ifPresent(uses::add);
        }
        return draws.bind(uses);
    }

    /** Returns each rule with each of its words. */
    static List<String> words() {
        RandomUses draws = new RandomUses(0);
        return RULES.keySet().stream()
                .flatMap(rule -> draws.wordsOf(rule).stream().map(word -> rule + " " + word))
                .toList();
    }

    /** A rule names its words when it refuses a value, and some only once it has been given another. */
    private Set<String> wordsOf(String rule) {
        Set<String> words = new TreeSet<>();
        for (int tries = 0; tries < TRIES / 2; tries++) {
            refusalOf(draw(rule).value("1 ? " + someOf(words)).build()).stream()
                    .flatMap(why -> OFFERED.matcher(why).results())
                    .forEach(offered -> words.addAll(List.of(offered.group(1).split(", | or ", -1))));
        }
        return words;
    }

    private String someOf(Set<String> words) {
        return words.stream().filter(word -> random.nextInt(3) == 0).collect(Collectors.joining(" "));
    }

    private Use.Builder drawWith(String rule, String word, Set<String> words) {
        return (random.nextBoolean() ? draw(rule) : drawForTwoKinds(rule))
                .value((random.nextBoolean() ? "" : random.nextInt(4) + " ") + word + " " + someOf(words));
    }

    private Use.Builder drawForTwoKinds(String rule) {
        Kind beside = random.nextBoolean() ? Kind.EVENT : Kind.ROOM;
        return draw(rule)
                .forAll(random.nextBoolean() ? Kind.GROUP : Kind.TEACHER)
                .forThese(
                        beside, random.ints(countOf(beside), 0, countOf(beside)).toArray());
    }

    private Optional<Use> accepted(Supplier<Use.Builder> draw, boolean required) {
        for (int tries = 0; tries < TRIES; tries++) {
            Use.Builder builder = draw.get();
            Use use = (required ? builder.required() : builder.weight(1 + random.nextInt(9))).build();
            if (refusalOf(use).isEmpty()) {
                return Optional.of(use);
            }
        }
        return Optional.empty();
    }

    private Optional<String> refusalOf(Use use) {
        try {
            bind(List.of(use));
            return Optional.empty();
        } catch (Use.Refusal e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    private Instance bind(List<Use> uses) {
        return school.withRules(uses).bind((terms, use) -> RULES.get(use.rule()).declare(terms, use));
    }

    private Use.Builder draw(String rule) {
        Use.Builder use = Use.builder(school, rule);
        Kind kind = KINDS.get(random.nextInt(KINDS.size()));
        int count = countOf(kind);
        int whom = random.nextInt(8);
        if (whom > 2 && count > 0) {
            use.forThese(kind, random.ints(2 + random.nextInt(4), 0, count).toArray());
        } else if (whom > 0) {
            use.forAll(kind);
        }
        int value = random.nextInt(6);
        if (value == 0) {
            use.value(school.labels().name(Kind.ROOM, random.nextInt(school.rooms())));
        } else if (value < 4) {
            use.value(String.valueOf(random.nextInt(5)));
        }
        if (random.nextBoolean()) {
            int periods = school.week().periods();
            int first = random.nextInt(periods);
            int last = Math.min(periods - 1, first + random.nextInt(1 + periods / 3));
            for (int slot = 0; slot < school.slots(); slot++) {
                if (slot % periods >= first && slot % periods <= last && random.nextInt(8) > 0) {
                    use.when(slot);
                }
            }
        }
        return use;
    }

    private int countOf(Kind kind) {
        return switch (kind) {
            case EVENT -> school.events();
            case ROOM -> school.rooms();
            case STUDENT -> school.students();
            case GROUP -> school.groups().count();
            default -> school.teachers().count();
        };
    }
}
