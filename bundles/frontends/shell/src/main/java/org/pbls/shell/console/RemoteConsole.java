package org.pbls.shell.console;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.apache.felix.service.command.CommandProcessor;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pbls.hosting.Console;
import org.pbls.shell.background.Notices;

/** Gives the server's SSH sessions the same shell as the terminal has. */
@Component
public final class RemoteConsole implements Console {
    private final CommandProcessor processor;
    private final Commands commands;
    private final Notices notices;

    /** Called by Declarative Services. */
    @Activate
    public RemoteConsole(
            BundleContext context,
            @Reference CommandProcessor processor,
            @Reference Commands commands,
            @Reference Notices notices) {
        this.processor = processor;
        this.commands = commands;
        this.notices = notices;
        GogoBuiltins.register(context, processor);
    }

    @Override
    public int run(String script, Path folder, InputStream in, OutputStream out, OutputStream err) throws IOException {
        try (Session session = new Session(processor, commands, in, out, err)) {
            session.gogo().currentDir(folder);
            GogoBuiltins.prepareForScripts(session.gogo(), processor);
            return session.runScript(script);
        }
    }

    @Override
    public int interact(Screen screen, Path folder, InputStream in, OutputStream out) throws IOException {
        return InteractiveShell.runOnRemoteTerminal(screen, folder, in, out, processor, commands, notices);
    }
}
