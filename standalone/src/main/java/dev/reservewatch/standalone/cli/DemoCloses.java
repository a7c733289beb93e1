package dev.reservewatch.standalone.cli;

import dev.reservewatch.close.CloseRequest;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.report.closes.Actor;
import dev.reservewatch.report.closes.Closing;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.ws.rs.WebApplicationException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Closes an example's quarters, so that the demo has exhibits to show. */
record DemoCloses(Client client, PrintWriter progress) {
    /** A demo has one user, who cannot approve their own close. So its second person acts inside the process. */
    private static final Actor APPROVER = new Actor("demo-approver", null, List.of());

    void close(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file -> file.getFileName().toString().startsWith("close-"))
                    .sorted()
                    .forEach(file -> close(new InputFile(file).bytes()));
        } catch (BadInputException | WebApplicationException e) {
            // The folder's own defaults can stand in the way, and the rest of the demo is still of use.
            progress.println(folder.getFileName() + " is left unclosed: " + e.getMessage());
        }
    }

    private void close(byte[] document) {
        CloseRequest request = CloseRequest.read(document);
        request.segments().stream()
                .flatMap(segment ->
                        client
                                .all("/alerts?segment=" + Api.encode(segment) + "&valuation=" + request.valuation())
                                .stream())
                .filter(alert -> !alert.path("status").asText().equals("acknowledged"))
                .forEach(alert -> client.send(
                        "POST",
                        "/alerts/" + alert.path("id").asText() + "/acknowledgement?comment=Example",
                        new byte[0]));
        UUID id = UUID.fromString(
                client.send("POST", "/closes", document).path("id").asText());
        CDI.current().select(Closing.class).get().approve(id, APPROVER, "Example", true);
        progress.println("Closed " + request.valuation());
    }
}
