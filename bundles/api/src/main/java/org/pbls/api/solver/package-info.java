/** The solver service, through which shells, experiments and servers start, watch and change runs. */
@Export
@Version("1.1.0")
@NullMarked
package org.pbls.api.solver;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
