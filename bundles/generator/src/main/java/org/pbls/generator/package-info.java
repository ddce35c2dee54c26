/** Makes instances that are known to have a perfect timetable. */
@Export
@Version("1.0.0")
@NullMarked
package org.pbls.generator;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
