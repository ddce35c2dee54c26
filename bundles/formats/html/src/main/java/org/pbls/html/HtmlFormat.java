package org.pbls.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.format.TimetableFormat;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;

/**
 * A page that stands alone. The timetable is in it as data, and its script draws the one grid that is asked for, so it
 * is as quick with 30,000 students as with 30.
 */
@Component
public final class HtmlFormat implements TimetableFormat {
    @Override
    public String extension() {
        return "html";
    }

    @Override
    public void write(Instance instance, Assignment timetable, OutputStream out) throws IOException {
        String script = resource("timetable.js");
        // The JSON is ASCII, and with no "<" it cannot end its element.
        String data = TimetableData.of(instance, timetable).toJson().replace("<", "\\u003c");
        Map<String, Object> values =
                Map.of("style", resource("timetable.css"), "script", script, "hash", sha256(script), "data", data);
        out.write(Mustache.compiler()
                .compile(resource("timetable.html"))
                .execute(values)
                .getBytes(UTF_8));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = HtmlFormat.class.getResourceAsStream(name)) {
            // A browser turns line ends into line feeds before it checks a script's hash.
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }

    private static String sha256(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
