package org.pbls.catalogue;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.pbls.model.Instance;

/** The service that knows the public benchmark instances by their content. Thread-safe. */
@ProviderType
public interface Catalogue {
    /** Returns what is known of an instance, whatever its file's name, layout or format. */
    Optional<PublicInstance> find(Instance instance);

    /** Returns 32 hexadecimal digits that depend on every fact of an instance and on nothing else. */
    String fingerprint(Instance instance);
}
