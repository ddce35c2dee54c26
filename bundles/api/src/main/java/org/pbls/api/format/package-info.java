/** The extension points for file formats. */
@Export
@Version("1.1.0")
@NullMarked
package org.pbls.api.format;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
