package org.pbls.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pbls.io.json.Figures;
import org.pbls.server.Backend;

class OpenApiTest {
    @Test
    void theFileDescribesExactlyTheRoutesAndWhichAreOpen() throws IOException {
        Figures paths = openApi().object("paths");
        List<String> described = new ArrayList<>();
        paths.asMap()
                .keySet()
                .forEach(path -> paths.object(path)
                        .asMap()
                        .keySet()
                        .forEach(method -> described.add(method.toUpperCase(Locale.ROOT) + " " + path + " "
                                + paths.object(path).object(method).has("security"))));
        Set<String> page = Page.routes().stream().map(Route::path).collect(Collectors.toSet());

        assertThat(new Api(new Backend(null, null, null, null, null, null), new EventStreams(1))
                        .routes().stream()
                                .filter(route -> !page.contains(route.path()))
                                .map(route -> route.method() + " " + route.path() + " " + route.open()))
                .containsExactlyInAnyOrderElementsOf(described);
    }

    @Test
    void itListsTheFieldsThatAreTaken() throws IOException {
        Figures form = openApi()
                .object("paths")
                .object("/api/v1/jobs")
                .object("post")
                .object("requestBody")
                .object("content")
                .object("multipart/form-data");

        assertThat(form.object("schema").object("properties").asMap().keySet())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(JobForm.OPTIONS.stream(), Stream.of("instance", "from"))
                                .toList());
        assertThat(openApi()
                        .object("components")
                        .object("schemas")
                        .object("Swap")
                        .object("properties")
                        .asMap())
                .containsOnlyKeys(JobForm.SWAP);
    }

    private static Figures openApi() throws IOException {
        return Figures.parse(new String(Page.resource("openapi.json"), UTF_8));
    }
}
