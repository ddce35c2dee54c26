/** Says what has become of the user's own jars. */
@NullMarked
package org.pbls.shell.deploy;

import org.jspecify.annotations.NullMarked;
