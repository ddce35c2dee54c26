/** Tests a component on its own, for the shell and for plug-ins' unit tests. */
@Export
@Version("1.1.0")
@NullMarked
package org.pbls.probe;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
