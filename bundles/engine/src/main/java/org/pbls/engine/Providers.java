package org.pbls.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeInformation;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.ComponentInfo.Role;

/** Makes a {@link Provider} of a service, from its properties and its bundle's metatype. */
final class Providers {
    private final MetaTypeService metatypes;

    Providers(MetaTypeService metatypes) {
        this.metatypes = metatypes;
    }

    Provider of(Role declaredRole, Object service, ServiceReference<?> reference) {
        Bundle bundle = reference.getBundle();
        boolean shake = declaredRole == Role.NEIGHBOURHOOD && Boolean.parseBoolean(text(reference, "pbls.shake", ""));
        Provider.Origin origin = new Provider.Origin(
                (Long) reference.getProperty(Constants.SERVICE_ID),
                reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : 0,
                bundle.getBundleId(),
                String.valueOf(bundle.getSymbolicName()),
                bundle.getVersion().toString());
        String pid = text(reference, "component.name", "");
        double weight = reference.getProperty("pbls.weight") instanceof Number number ? number.doubleValue() : 1;
        return new Provider(
                // A service that forgot @Plugin still shows up, so that its author sees what is missing.
                text(reference, "pbls.name", service.getClass().getSimpleName()),
                shake ? Role.SHAKE : declaredRole,
                text(reference, "pbls.description", "(has no @Plugin annotation)"),
                weight,
                service,
                origin,
                () -> declared(bundle, pid));
    }

    private List<ParameterSpec> declared(Bundle bundle, String pid) {
        List<ParameterSpec> specs = new ArrayList<>();
        List<AttributeDefinition> attributes = attributes(bundle, pid);
        Ranges ranges = attributes.isEmpty() ? Ranges.NONE : Ranges.of(bundle, pid);
        for (AttributeDefinition attribute : attributes) {
            String[] choices = attribute.getOptionValues();
            String[] defaults = attribute.getDefaultValue();
            ComponentInfo.Parameter info = new ComponentInfo.Parameter(
                    attribute.getID(),
                    typeName(attribute.getType()),
                    defaults == null ? "" : String.join(",", defaults),
                    Objects.requireNonNullElse(attribute.getDescription(), ""),
                    ranges.min(attribute),
                    ranges.max(attribute),
                    choices == null ? List.of() : List.of(choices));
            specs.add(new ParameterSpec(info, value -> objection(attribute.validate(value), info)));
        }
        return specs;
    }

    private List<AttributeDefinition> attributes(Bundle bundle, String pid) {
        try {
            MetaTypeInformation information = metatypes.getMetaTypeInformation(bundle);
            if (information == null || !List.of(information.getPids()).contains(pid)) {
                return List.of();
            }
            AttributeDefinition[] attributes =
                    information.getObjectClassDefinition(pid, null).getAttributeDefinitions(ObjectClassDefinition.ALL);
            return attributes == null ? List.of() : List.of(attributes);
        } catch (IllegalStateException uninstalledMeanwhile) {
            return List.of();
        }
    }

    /** Metatype's messages are terse, start with a localisation mark, and do not say what is allowed. */
    private static String objection(@Nullable String message, ComponentInfo.Parameter info) {
        if (message == null || message.isEmpty()) {
            return "";
        }
        return (info.allowed().isEmpty() ? message.replace("%", "") : "must be " + info.allowed())
                + (info.description().isEmpty() ? "" : " (" + info.description() + ")");
    }

    private static String typeName(int type) {
        return switch (type) {
            case AttributeDefinition.INTEGER -> "int";
            case AttributeDefinition.LONG -> "long";
            case AttributeDefinition.DOUBLE -> "double";
            case AttributeDefinition.BOOLEAN -> "boolean";
            default -> "string";
        };
    }

    private static String text(ServiceReference<?> reference, String key, String fallback) {
        return Objects.toString(reference.getProperty(key), fallback);
    }
}
