package org.pbls.shell.console;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;
import org.pbls.api.InputException;
import org.pbls.api.Names;

/** One of Felix's commands on bundles, made to take a symbolic name wherever it takes a number, and to spare the shell. */
record BundleCommand(String name) implements Function {
    static final List<String> NAMES =
            List.of("start", "stop", "update", "refresh", "resolve", "uninstall", "headers", "bundlelevel", "which");

    /** The shell needs these running. Others that it merely imports from may be stopped. */
    private static final Set<String> VITAL = Set.of("org.apache.felix.gogo.runtime", "org.apache.felix.scr");

    /** Returns the names that these commands take. */
    static List<String> bundleNames() {
        return Arrays.stream(context().getBundles())
                .map(Bundle::getSymbolicName)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Tells whether the word after these names a bundle, rather than a file or a class. */
    boolean takesBundleAfter(List<?> words) {
        return words.isEmpty() || !(name.equals("update") || name.equals("which"));
    }

    @Override
    public @Nullable Object execute(CommandSession session, List<Object> arguments) throws Exception {
        FrameworkWiring wiring = context().getBundle(0).adapt(FrameworkWiring.class);
        if (arguments.isEmpty() && name.equals("refresh")) {
            wiring.refreshBundles(null);
            return null;
        }
        if (arguments.isEmpty() && name.equals("resolve")) {
            return wiring.resolveBundles(null) ? null : "Not all bundles could be resolved.";
        }
        if (arguments.isEmpty() && !name.equals("headers")) {
            throw new InputException(name + " needs a bundle's number or symbolic name, as lb -s lists them");
        }
        List<Object> passed = new ArrayList<>();
        for (Object argument : arguments) {
            Optional<Bundle> bundle = takesBundleAfter(passed) ? find(argument) : Optional.empty();
            if (bundle.isPresent() && session.get(".reader") != null && endsTheShell(bundle.get(), wiring)) {
                throw new InputException(name + " " + argument + " would end this shell and its runs; felix:" + name
                        + " does it all the same");
            }
            passed.add(
                    name.equals("start") && bundle.isPresent()
                            ? String.valueOf(bundle.get().getBundleId())
                            : argument);
        }
        if (!(session.get("felix:" + name) instanceof Function felix)) {
            throw new InputException(name + " needs the bundle org.apache.felix.gogo.command, which is not running");
        }
        return felix.execute(session, passed);
    }

    /** Returns nothing for an option, a URL, or whatever else Felix must judge. */
    private Optional<Bundle> find(@Nullable Object argument) {
        if (argument instanceof Bundle bundle) {
            return Optional.of(bundle);
        }
        String text = String.valueOf(argument);
        Optional<Bundle> found = Arrays.stream(context().getBundles())
                .filter(bundle ->
                        text.equals(bundle.getSymbolicName()) || text.equals(String.valueOf(bundle.getBundleId())))
                .findFirst();
        if (found.isEmpty() && text.matches("[A-Za-z][\\w.-]*")) {
            throw Names.unknown("bundle", text, bundleNames());
        }
        return found;
    }

    private boolean endsTheShell(Bundle bundle, FrameworkWiring wiring) {
        Collection<Bundle> stopped = switch (name) {
            case "stop" -> List.of(bundle);
            case "update", "refresh", "uninstall" -> wiring.getDependencyClosure(List.of(bundle));
            default -> List.of();
        };
        return stopped.stream()
                .anyMatch(each -> each.getBundleId() == 0
                        || each.equals(context().getBundle())
                        || VITAL.contains(String.valueOf(each.getSymbolicName())));
    }

    private static BundleContext context() {
        return FrameworkUtil.getBundle(BundleCommand.class).getBundleContext();
    }
}
