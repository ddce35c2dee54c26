/** What the tests of the built-in components share. Not shipped. */
@NullMarked
package org.pbls.testkit;

import org.jspecify.annotations.NullMarked;
