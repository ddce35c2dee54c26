/** The shell over SSH. */
@NullMarked
package org.pbls.server.ssh;

import org.jspecify.annotations.NullMarked;
