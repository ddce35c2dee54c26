package org.pbls.rules.rooms;

import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Instance;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Counts missing seats. Where it is weighted, that takes the place of capacity as an invariant. */
@Component
@Plugin(
        name = "fit",
        description = "For events: a point for each missing seat, in place of a ban on rooms that are too small")
public final class Fit implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        Instance instance = use.instance();
        int smallest = IntStream.range(0, instance.rooms())
                .map(instance::capacity)
                .min()
                .orElse(Integer.MAX_VALUE);
        for (int event : use.events()) {
            int size = instance.size(event);
            if (instance.needsRoom(event) && size > smallest) {
                terms.room(event, room -> Math.max(0, size - instance.capacity(room)));
                if (!use.required()) {
                    terms.waiveCapacity(event);
                }
            }
        }
    }
}
