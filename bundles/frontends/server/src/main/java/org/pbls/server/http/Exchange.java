package org.pbls.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.pbls.api.InputException;
import org.pbls.io.json.Figures;
import org.pbls.io.options.Naming;
import org.pbls.server.jobs.Jobs;

/**
 * One request and its answer.
 *
 * @param request what was asked
 * @param response where the answer goes
 * @param id what the path has in place of a job's number
 */
record Exchange(HttpServletRequest request, HttpServletResponse response, String id) {
    /** Returns the number in the path, which no job need have. */
    int jobNumber() {
        return numberOf(id);
    }

    static int numberOf(String job) {
        if (!job.matches("\\d{1,9}")) {
            throw Jobs.noSuchJob(job);
        }
        return Integer.parseInt(job);
    }

    void json(int status, Figures figures) throws IOException {
        send(status, "application/json", figures.toJson().getBytes(UTF_8));
    }

    /** Answers with an error, as RFC 9457 has it. */
    void problem(int status, String detail, List<InputException.Problem> problems) throws IOException {
        if (response.isCommitted()) {
            return;
        }
        List<Figures> rows = problems.stream()
                .map(problem -> new Figures()
                        .put("table", problem.table())
                        .put("row", problem.row() == 0 ? null : problem.row())
                        .put("column", problem.column().isEmpty() ? null : problem.column())
                        .put("message", Naming.FIELDS.reword(problem.why())))
                .toList();
        Figures figures = new Figures()
                .put("type", "about:blank")
                .put("title", titleOf(status))
                .put("status", status)
                .put("detail", detail)
                .put("problems", rows.isEmpty() ? null : rows);
        send(status, "application/problem+json", figures.toJson().getBytes(UTF_8));
    }

    void send(int status, String type, byte[] body) throws IOException {
        response.setStatus(status);
        response.setContentType(type);
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
    }

    private static String titleOf(int status) {
        return switch (status) {
            case 400 -> "Bad Request";
            case 401 -> "Unauthorized";
            case 404 -> "Not Found";
            case 405 -> "Method Not Allowed";
            case 409 -> "Conflict";
            case 413 -> "Content Too Large";
            case 429 -> "Too Many Requests";
            case 503 -> "Service Unavailable";
            default -> "Internal Server Error";
        };
    }
}
