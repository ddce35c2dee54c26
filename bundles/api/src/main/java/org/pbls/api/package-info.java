/** The extension points of pbls, and the services that run them. */
@Export
@Version("1.1.0")
@NullMarked
package org.pbls.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
