package org.pbls.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbls.io.json.Figures;
import org.pbls.server.Backend;
import org.pbls.server.jobs.Settings;

class OpenApiTest {
    @Test
    void theFileDescribesExactlyTheRoutesAndWhichAreOpen(@TempDir Path folder) throws IOException {
        Figures paths = OpenApi.description().object("paths");
        List<String> described = new ArrayList<>();
        paths.asMap()
                .keySet()
                .forEach(path -> paths.object(path)
                        .asMap()
                        .keySet()
                        .forEach(method -> described.add(method.toUpperCase(Locale.ROOT) + " " + path + " "
                                + paths.object(path).object(method).has("security"))));
        Set<String> page = Page.routes().stream().map(Route::path).collect(Collectors.toSet());
        Settings settings = Settings.in(folder.resolve("settings.properties"), 1);

        assertThat(new Api(new Backend(null, null, null, settings, folder, null), new EventStreams(1))
                        .routes().stream()
                                .filter(route -> !page.contains(route.path()))
                                .map(route -> route.method() + " " + route.path() + " " + route.open()))
                .containsExactlyInAnyOrderElementsOf(described);
    }

    @Test
    void itListsTheFieldsThatAreTaken() throws IOException {
        Figures api = OpenApi.description();
        Figures swap = api.object("components").object("schemas").object("Swap").object("properties");
        List<Figures> query = api.object("paths")
                .object(Api.JOBS + "/{id}/timetable")
                .object("get")
                .objects("parameters");

        assertThat(partsOf(Api.JOBS).asMap()).containsOnlyKeys(namesOf(Form.JOB));
        assertThat(partsOf("/api/v1/explain").asMap()).containsOnlyKeys(namesOf(Form.EXPLAIN));
        assertThat(swap.asMap()).containsOnlyKeys(namesOf(Form.SWAP));
        assertThat(query.stream().filter(each -> each.has("name")).map(each -> each.text("name")))
                .containsExactlyInAnyOrderElementsOf(namesOf(Form.TIMETABLE));
        assertThat(swap.object("add").text("type")).isEqualTo("array");
        assertThat(partsOf(Api.JOBS).object("shakes").text("type")).isEqualTo("string");
        assertThat(partsOf(Api.JOBS).object("from").text("format")).isEqualTo("binary");
    }

    @Test
    void itNamesNoFlagOfARun() throws IOException {
        assertThat(OpenApi.description().toJson())
                .contains("With the option from:")
                .doesNotContain("x-options")
                .doesNotContainPattern("--(?!json)");
    }

    private static List<String> namesOf(Form form) {
        return Stream.concat(form.texts().stream(), form.files().stream()).toList();
    }

    private static Figures partsOf(String path) throws IOException {
        return OpenApi.description()
                .object("paths")
                .object(path)
                .object("post")
                .object("requestBody")
                .object("content")
                .object("multipart/form-data")
                .object("schema")
                .object("properties");
    }
}
