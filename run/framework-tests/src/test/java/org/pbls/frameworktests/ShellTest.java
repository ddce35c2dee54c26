package org.pbls.frameworktests;

import java.nio.file.Path;
import org.apache.felix.service.command.CommandProcessor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.test.common.annotation.InjectService;
import org.osgi.test.junit5.service.ServiceExtension;

/** The base of tests that type commands. The timeout only turns a hang into a failure. */
@ExtendWith(ServiceExtension.class)
@Timeout(120)
abstract class ShellTest {
    @TempDir
    Path temp;

    Gogo gogo;

    @BeforeEach
    void openShell(@InjectService CommandProcessor processor) {
        gogo = new Gogo(processor, temp);
    }
}
