package org.pbls.processtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** With OpenSSH's own client. */
@Tag("long")
class SshTest extends ProcessTest {
    private Served server;

    @Test
    void aScaffoldedBundleIsCopiedInAndSwappedIntoAJobFromHttp() throws Exception {
        installed("ssh");
        installed("mvn");
        server = Served.start(this, "--cores", 2);
        for (String key : List.of("mine", "other")) {
            start("ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", key).exits(0);
        }
        Files.writeString(
                server.data().resolve("authorized_keys"),
                "no key\n" + Files.readString(work.resolve("mine.pub")) + "from=\"192.0.2.1\" "
                        + Files.readString(work.resolve("other.pub")));

        assertThat(ssh("other", "runs").exits(255).err()).contains("Permission denied (publickey)");
        ssh("mine", "scaffold neighbourhood hop '" + work.resolve("hop") + "'").exits(0);
        start("mvn", "-B", "-q", "-o", "-Dmaven.test.skip", "-f", "hop", "package")
                .exits(0);
        openSsh("scp", "mine", "hop/target/hop.jar", "anyone@127.0.0.1:deploy/").exits(0);
        openSsh("scp", "mine", "-O", LARGE, "anyone@127.0.0.1:copied.tim").exits(0);
        server.child().awaitErr("hop.jar started");

        String job = server.submit("instance", LARGE, "time", "1h");
        server.awaitComplete(job);
        assertThat(ssh("mine", "swap 1 --add hop").exits(0).out()).contains("hop", "joined");
        server.await(
                job,
                json -> json.toString()
                        .matches(".*\"name\":\"hop\",\"shake\":false,\"active\":true,\"draws\":[1-9].*"));
        assertThat(ssh("mine", "status 99").exits(2).err()).contains("unknown run");

        aDroppedConnectionStopsNoJob();
        theShellIsInteractive();
    }

    private void aDroppedConnectionStopsNoJob() throws Exception {
        ssh("mine", "solve copied.tim --time 1h")
                .awaitErr("Run 2 on")
                .process()
                .destroyForcibly()
                .waitFor();
        double seconds = server.awaitComplete(Served.JOBS + "/2").get("seconds").asDouble();

        assertThat(server.await(Served.JOBS + "/2", json -> json.get("seconds").asDouble() > seconds + 1)
                        .get("state")
                        .asText())
                .isEqualTo("running");
        ssh("mine", "cancel 2").exits(0);
    }

    private void theShellIsInteractive() throws Exception {
        environment.put("TERM", "xterm");
        Child shell = openSsh("ssh", "mine", "-tt", "anyone@127.0.0.1");
        type(shell, "", "pbls>");
        type(shell, "foll\t1\r", "improving");
        type(shell, "\u0003", "NEIGHBOURHOOD");
        type(shell, "exit 7\r", "exit");

        shell.exits(7);
        assertThat(server.get(Served.JOBS + "/1").json(200).get("state").asText())
                .isEqualTo("running");
    }

    private static void type(Child shell, String keys, String expected) throws Exception {
        shell.process().getOutputStream().write(keys.getBytes(UTF_8));
        shell.process().getOutputStream().flush();
        Child.await(
                expected,
                () -> shell.out().contains(expected) || !shell.process().isAlive());
        assertThat(shell.out()).contains(expected);
    }

    private Child ssh(String key, String command) throws IOException {
        return openSsh("ssh", key, "anyone@127.0.0.1", command);
    }

    private Child openSsh(String program, String key, Object... arguments) throws IOException {
        Stream<Object> options = Stream.of(
                        "Port=" + server.sshPort(),
                        "IdentityFile=" + key,
                        "IdentitiesOnly=yes",
                        "IdentityAgent=none",
                        "BatchMode=yes",
                        "UserKnownHostsFile=known_hosts",
                        "StrictHostKeyChecking=accept-new")
                .flatMap(option -> Stream.of("-o", option));
        return start(Stream.of(Stream.of(program, "-F", "none"), options, Stream.of(arguments))
                .flatMap(words -> words)
                .toArray());
    }
}
