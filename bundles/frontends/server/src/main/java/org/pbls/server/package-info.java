/** The long-lived server: its folder, and how its parts are put together. */
@NullMarked
package org.pbls.server;

import org.jspecify.annotations.NullMarked;
