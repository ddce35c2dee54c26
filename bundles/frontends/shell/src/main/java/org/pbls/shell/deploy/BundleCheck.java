package org.pbls.shell.deploy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;
import org.osgi.resource.Requirement;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;

/** Finds what keeps an installed bundle from offering its components. */
final class BundleCheck {
    private static final Pattern PACKAGE = Pattern.compile("osgi\\.wiring\\.package=([^)]+)\\)");
    private static final Pattern VERSION = Pattern.compile("\\(version>?=([\\d.]+)\\)");

    private final FrameworkWiring wiring;
    private final ServiceComponentRuntime components;

    BundleCheck(FrameworkWiring wiring, ServiceComponentRuntime components) {
        this.wiring = wiring;
        this.components = components;
    }

    Optional<String> faultOf(Bundle bundle) {
        try {
            return examine(bundle);
        } catch (IllegalStateException | IllegalArgumentException uninstalledMeanwhile) {
            return Optional.empty();
        }
    }

    private Optional<String> examine(Bundle bundle) {
        int state = bundle.getState();
        if (state == Bundle.ACTIVE) {
            return failedComponent(bundle);
        }
        BundleRevision revision = bundle.adapt(BundleRevision.class);
        BundleStartLevel level = bundle.adapt(BundleStartLevel.class);
        if ((state != Bundle.INSTALLED && state != Bundle.RESOLVED) || revision == null || level == null) {
            return Optional.empty();
        }
        List<String> unmet = revision.getRequirements(null).stream()
                .filter(this::isUnmet)
                .map(BundleCheck::describe)
                .toList();
        if (!unmet.isEmpty()) {
            return Optional.of(String.join("; ", unmet));
        }
        return level.isPersistentlyStarted()
                ? Optional.of("it did not start; start " + bundle.getBundleId() + " tries again and shows why")
                : Optional.empty();
    }

    private boolean isUnmet(Requirement requirement) {
        Map<String, String> directives = requirement.getDirectives();
        // Only what is mandatory, which is the default, and takes effect when resolving.
        return directives
                        .getOrDefault(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, Namespace.RESOLUTION_MANDATORY)
                        .equals(Namespace.RESOLUTION_MANDATORY)
                && directives
                        .getOrDefault(Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, Namespace.EFFECTIVE_RESOLVE)
                        .equals(Namespace.EFFECTIVE_RESOLVE)
                && wiring.findProviders(requirement).isEmpty();
    }

    private static String describe(Requirement requirement) {
        String filter = requirement.getDirectives().getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, "");
        String version = first(VERSION, filter);
        if (requirement.getNamespace().equals(ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE)) {
            return "it needs Java " + version + ", but this is Java "
                    + Runtime.version().feature();
        }
        if (!requirement.getNamespace().equals(PackageNamespace.PACKAGE_NAMESPACE)) {
            return "it cannot resolve: nothing provides " + requirement.getNamespace() + " " + filter;
        }
        String name = first(PACKAGE, filter);
        if (name.startsWith("org.pbls.") && !version.isEmpty()) {
            return "it was built for another API version, " + name + " " + version
                    + "; build it against this pbls, as a scaffolded project is";
        }
        return "it cannot resolve: no bundle exports the package " + (name + " " + version).strip();
    }

    private Optional<String> failedComponent(Bundle bundle) {
        return components.getComponentDescriptionDTOs(bundle).stream()
                .flatMap(description -> components.getComponentConfigurationDTOs(description).stream())
                .filter(component -> component.state == ComponentConfigurationDTO.FAILED_ACTIVATION)
                .map(component -> component.description.name + " cannot be created: " + rootCause(component.failure))
                .findFirst();
    }

    /** Declarative Services gives the failure as a printed stack trace. */
    private static String rootCause(String trace) {
        return trace.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("\t"))
                .reduce((outer, inner) -> inner)
                .orElse("")
                .replaceFirst("^Caused by: ", "");
    }

    private static String first(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        return matcher.find() ? matcher.group(1) : "";
    }
}
