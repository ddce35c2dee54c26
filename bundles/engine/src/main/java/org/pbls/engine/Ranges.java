package org.pbls.engine;

import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.felix.metatype.AD;
import org.apache.felix.metatype.Designate;
import org.apache.felix.metatype.MetaData;
import org.apache.felix.metatype.MetaDataReader;
import org.apache.felix.metatype.OCD;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeService;

/**
 * The bounds of one component's parameters. The metatype service checks values against them but does not tell them, so they are
 * read from the bundle's documents with that service's own reader.
 *
 * @param declarations an {@link AD} for each parameter's name
 */
record Ranges(Map<?, ?> declarations) {
    static final Ranges NONE = new Ranges(Map.of());

    static Ranges of(Bundle bundle, String pid) {
        try {
            Enumeration<URL> documents =
                    bundle.findEntries(MetaTypeService.METATYPE_DOCUMENTS_LOCATION, "*.xml", false);
            for (URL document : documents == null ? List.<URL>of() : Collections.list(documents)) {
                OCD definition = designated(new MetaDataReader().parse(document), pid);
                if (definition != null && definition.getAttributeDefinitions() != null) {
                    return new Ranges(definition.getAttributeDefinitions());
                }
            }
            return NONE;
        } catch (IOException | IllegalStateException brokenOrUninstalled) {
            // Values are checked all the same.
            return NONE;
        }
    }

    private static @Nullable OCD designated(@Nullable MetaData document, String pid) {
        if (document == null || document.getDesignates() == null || document.getObjectClassDefinitions() == null) {
            return null;
        }
        for (Object each : document.getDesignates()) {
            if (each instanceof Designate designate && pid.equals(designate.getPid())) {
                return (OCD) document.getObjectClassDefinitions()
                        .get(designate.getObject().getOcdRef());
            }
        }
        return null;
    }

    @Nullable
    Number min(AttributeDefinition attribute) {
        return bound(attribute, AD::getMin);
    }

    @Nullable
    Number max(AttributeDefinition attribute) {
        return bound(attribute, AD::getMax);
    }

    /** A string's bounds are on its length, and are not told. Nor is one that is no finite number. */
    private @Nullable Number bound(AttributeDefinition attribute, Function<AD, @Nullable String> side) {
        String text = declarations.get(attribute.getID()) instanceof AD declared ? side.apply(declared) : null;
        try {
            if (text == null) {
                return null;
            }
            return switch (attribute.getType()) {
                case AttributeDefinition.INTEGER, AttributeDefinition.LONG -> Long.valueOf(text);
                case AttributeDefinition.DOUBLE ->
                    Double.isFinite(Double.parseDouble(text)) ? Double.valueOf(text) : null;
                default -> null;
            };
        } catch (NumberFormatException e) {
            return null;
        }
    }
}
