/** Experiments: what they are, the folder that keeps them, and running them here or on Slurm. For pbls's own bundles only. */
@Export(attribute = {"status=internal", "mandatory:=status"})
@Version("1.0.0")
@NullMarked
package org.pbls.experiments;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
