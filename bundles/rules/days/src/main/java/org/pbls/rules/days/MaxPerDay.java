package org.pbls.rules.days;

import java.util.function.IntUnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Counts the periods of each day beyond the limit. */
@Component
@Plugin(name = "max-per-day", description = "For people: at most value periods of classes a day")
public final class MaxPerDay implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        int most = Values.required(use, 0, "periods");
        IntUnaryOperator cost = busy -> Math.max(0, Integer.bitCount(busy) - most);
        use.people().forEach(person -> terms.eachDay(person, cost));
    }
}
