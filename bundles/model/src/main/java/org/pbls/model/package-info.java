/** Instances, timetables, moves and scores. */
@Export
@Version("1.1.0")
@NullMarked
package org.pbls.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
