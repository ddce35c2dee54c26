package org.pbls.explain;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbls.api.Rule;
import org.pbls.model.Instance;
import org.pbls.model.Use;
import org.pbls.rules.days.Avoid;
import org.pbls.rules.days.Break;
import org.pbls.rules.days.EarlyStart;
import org.pbls.rules.days.Isolated;
import org.pbls.rules.days.MaxDays;
import org.pbls.rules.days.MaxGaps;
import org.pbls.rules.days.MaxGapsPerWeek;
import org.pbls.rules.days.MaxInARow;
import org.pbls.rules.days.MaxPerDay;
import org.pbls.rules.days.MinDays;
import org.pbls.rules.days.MinPerDay;
import org.pbls.rules.events.BackToBack;
import org.pbls.rules.events.DifferentDays;
import org.pbls.rules.events.NotTogether;
import org.pbls.rules.events.SameDay;
import org.pbls.rules.events.SameTime;
import org.pbls.rules.rooms.BuildingChanges;
import org.pbls.rules.rooms.PreferRoom;
import org.pbls.rules.rooms.SameRoom;
import org.pbls.rules.rooms.Travel;

/** The rules that come with pbls, by name. */
final class BuiltInRules {
    static final Map<String, Rule> ALL = Stream.<Rule>of(
                    new Avoid(),
                    new Break(),
                    new EarlyStart(),
                    new Isolated(),
                    new MaxDays(),
                    new MaxGaps(),
                    new MaxGapsPerWeek(),
                    new MaxInARow(),
                    new MaxPerDay(),
                    new MinDays(),
                    new MinPerDay(),
                    new BackToBack(),
                    new DifferentDays(),
                    new NotTogether(),
                    new SameDay(),
                    new SameTime(),
                    new BuildingChanges(),
                    new PreferRoom(),
                    new SameRoom(),
                    new Travel())
            .collect(Collectors.toUnmodifiableMap(BuiltInRules::nameOf, Function.identity()));

    private BuiltInRules() {}

    static Instance bind(Instance instance, List<Use> uses) {
        return instance.withRules(uses)
                .bind((terms, use) ->
                        Objects.requireNonNull(ALL.get(use.rule())).declare(terms, use));
    }

    private static String nameOf(Rule rule) {
        return rule.getClass()
                .getSimpleName()
                .replaceAll("(?<=.)([A-Z])", "-$1")
                .toLowerCase(Locale.ROOT);
    }
}
