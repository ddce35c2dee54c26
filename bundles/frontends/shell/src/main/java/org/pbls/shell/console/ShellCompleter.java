package org.pbls.shell.console;

import java.util.List;
import org.jline.builtins.Completers.FilesCompleter;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.pbls.io.text.Text;
import org.pbls.shell.command.Completion;

/** Completes command names, a pbls command's options and values, bundles for Felix's commands, and files for every other command. */
record ShellCompleter(Session session, Commands commands) implements Completer {
    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        String command = line.words().get(0).replaceFirst("^pbls:", "");
        if (line.wordIndex() == 0 || command.equals("help")) {
            for (String name : session.commandNames()) {
                String summary = commands.names().contains(name) ? commands.summary(name) : "";
                candidates.add(candidate(new Completion.Word(name, summary, true)));
            }
        } else {
            Completion completion = after(command, line.words().subList(1, line.wordIndex()), line.word());
            completion.words().forEach(word -> candidates.add(candidate(word)));
            if (completion.files()) {
                new FilesCompleter(session.gogo().currentDir()).complete(reader, line, candidates);
            }
        }
        // A name that would steer the terminal is not offered.
        candidates.removeIf(candidate -> !Text.plain(candidate.value()).equals(candidate.value()));
    }

    private Completion after(String command, List<String> before, String typed) {
        if (commands.names().contains(command)) {
            return commands.complete(command, before, typed);
        }
        String felix = command.replaceFirst("^felix:", "");
        if (BundleCommand.NAMES.contains(felix) && new BundleCommand(felix).takesBundleAfter(before)) {
            return new Completion(
                    BundleCommand.bundleNames().stream()
                            .map(name -> new Completion.Word(name, "", true))
                            .toList(),
                    false);
        }
        return new Completion(List.of(), true);
    }

    private static Candidate candidate(Completion.Word word) {
        String description = word.description().isEmpty() ? null : Text.plain(word.description());
        return new Candidate(word.text(), word.text(), null, description, null, null, word.whole());
    }
}
