/** Starts the solver inside a plain Java application. */
@Export
@Version("1.0.0")
@NullMarked
package org.pbls.embed;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
