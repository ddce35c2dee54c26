package org.pbls.engine;

import java.util.List;
import org.pbls.model.Instance;

/**
 * An instance that is bound, with the rules that it was bound to.
 *
 * @param rules one for each name that the instance uses
 */
record Problem(Instance instance, List<Provider> rules) {
    /** Names the rule that some code belongs to: the one whose service is of that class, or else of that bundle's package. */
    String ruleOf(StackTraceElement frame) {
        String type = frame.getClassName();
        return rules.stream()
                .filter(rule -> (type + "$").startsWith(rule.service.getClass().getName() + "$"))
                .findFirst()
                .or(() -> rules.stream()
                        .filter(rule -> type.startsWith(rule.service.getClass().getPackageName() + "."))
                        .findFirst())
                .map(rule -> rule.name)
                .orElse("of the class " + type);
    }
}
