package org.pbls.shell.console;

import java.util.List;
import org.jline.builtins.Completers.FilesCompleter;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.pbls.io.text.Text;
import org.pbls.shell.command.Completion;

/** Completes command names, a pbls command's options and values, and file names for every other command. */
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
            Completion completion = commands.names().contains(command)
                    ? commands.complete(command, line.words().subList(1, line.wordIndex()), line.word())
                    : new Completion(List.of(), true);
            completion.words().forEach(word -> candidates.add(candidate(word)));
            if (completion.files()) {
                new FilesCompleter(session.gogo().currentDir()).complete(reader, line, candidates);
            }
        }
        // A name that would steer the terminal is not offered.
        candidates.removeIf(candidate -> !Text.plain(candidate.value()).equals(candidate.value()));
    }

    private static Candidate candidate(Completion.Word word) {
        String description = word.description().isEmpty() ? null : Text.plain(word.description());
        return new Candidate(word.text(), word.text(), null, description, null, null, word.whole());
    }
}
