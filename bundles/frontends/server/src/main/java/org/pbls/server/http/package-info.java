/** The HTTP API and the web page. */
@NullMarked
package org.pbls.server.http;

import org.jspecify.annotations.NullMarked;
