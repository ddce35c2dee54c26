package org.pbls.server.http;

import java.util.List;
import java.util.Map;
import org.pbls.api.InputException;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.Solver;
import org.pbls.io.options.OptionValues;
import org.pbls.io.options.Options;

/** A plug-in may take a text parameter for a path or a command, so those can be set only from the shell. */
final class TextParameters {
    private TextParameters() {}

    static void refuse(OptionValues options, Solver solver) {
        Map<String, String> settings = options.get(Options.SET).orElse(Map.of());
        for (ComponentInfo component : settings.isEmpty() ? List.<ComponentInfo>of() : solver.components()) {
            for (ComponentInfo.Parameter parameter : component.parameters()) {
                String key = component.name() + "." + parameter.name();
                if (parameter.type().equals("string") && settings.containsKey(key)) {
                    throw new InputException(key + " is text, which cannot be set over HTTP");
                }
            }
        }
    }
}
