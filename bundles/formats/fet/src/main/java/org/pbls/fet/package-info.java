/** The files of FET, the free timetabler, in its official mode. */
@NullMarked
package org.pbls.fet;

import org.jspecify.annotations.NullMarked;
