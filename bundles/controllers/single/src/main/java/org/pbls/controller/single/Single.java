package org.pbls.controller.single;

import org.osgi.service.component.annotations.Component;
import org.pbls.api.Controller;
import org.pbls.api.Parameters;
import org.pbls.api.Plugin;
import org.pbls.api.Strategy;
import org.pbls.api.Worker;

/** Runs the local search again and again, each time from its last result. Threads search independently. */
@Component
@Plugin(name = "single", description = "One local search on its own, with no population")
public final class Single implements Controller {
    @Override
    public Strategy open(Parameters parameters) {
        return Worker::improve;
    }
}
