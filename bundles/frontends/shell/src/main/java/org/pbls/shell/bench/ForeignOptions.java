package org.pbls.shell.bench;

import java.util.List;
import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Takes another program's options as a value. picocli alone would take {@code --time=60} for one of ours. */
public final class ForeignOptions implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
        if (arguments.isEmpty()) {
            throw new MissingParameterException(
                    command.commandLine(), option, "Missing " + option.paramLabel() + " at the end");
        }
        List<String> values = option.getValue();
        values.add(arguments.pop());
    }
}
