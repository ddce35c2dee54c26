/** The building blocks that the built-in components are made of, for any other to use. Each object is confined to one search thread. */
@Export
@Version("1.0.0")
@NullMarked
package org.pbls.api.kit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
