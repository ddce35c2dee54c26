package org.pbls.shell.deploy;

/**
 * Why a jar is of no use.
 *
 * @param jar its file name
 * @param cause what is wrong with it, and how to mend it
 */
public record Problem(String jar, String cause) {
    @Override
    public String toString() {
        return jar + " is not in use: " + cause;
    }
}
