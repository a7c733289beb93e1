package dev.reservewatch.ingest.rest;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.document.Text;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.ingest.readings.SavedReading;
import dev.reservewatch.ingest.readings.SavedReadingStore;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.access.SignedInUser;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.Parameters;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT)
@Tag(name = "Submissions")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.VIEWER)
public class ReadingResource {
    private final SavedReadingStore readings;
    private final SignedInUser user;

    ReadingResource(SavedReadingStore readings, SignedInUser user) {
        this.readings = readings;
        this.user = user;
    }

    @GET
    @Path("readings")
    @Operation(
            summary = "Saved readings, the latest first",
            description = "With a preview's shape, those for such files.")
    public Api.Items<SavedReading.View> list(@QueryParam("shape") @Nullable String shape) {
        return Api.Items.of(readings.ofShape(
                Parameters.optional("shape", shape, ReadingResource::shape).orElse(null)));
    }

    @GET
    @Path("readings/{name}")
    @Operation(summary = "A saved reading, as a mapping file")
    public Response mapping(@PathParam("name") String name) {
        return Api.download(readings.named(name(name)).mapping().text(), MediaType.APPLICATION_JSON, "mapping.json");
    }

    @PUT
    @Path("readings/{name}")
    @Consumes(MediaType.WILDCARD)
    @RolesAllowed(Roles.SUBMITTER)
    @Operation(
            summary = "Save a mapping by name, for files of a preview's shape",
            description = "Its valuation and control totals are left out.")
    public SavedReading.View save(
            @PathParam("name") String name, @QueryParam("shape") @Nullable String shape, byte[] body) {
        return readings.save(SavedReading.of(
                name(name),
                Parameters.optional("shape", shape, ReadingResource::shape)
                        .orElseThrow(
                                () -> new BadInputException(null, "shape", "give the one that the file's preview has")),
                Mapping.of(Text.decode(body), Map.of()),
                user.name()));
    }

    @DELETE
    @Path("readings/{name}")
    @RolesAllowed(Roles.SUBMITTER)
    @Operation(summary = "Forget a saved reading")
    public Map<String, String> forget(@PathParam("name") String name) {
        readings.remove(name(name));
        return Map.of("forgotten", name);
    }

    private static String name(String text) {
        return Parameters.optional("name", text, Names::segment)
                .orElseThrow(() -> new BadInputException(null, "name", "a reading needs one"));
    }

    private static String shape(String text) {
        if (!text.matches("[0-9a-f]{64}")) {
            throw new IllegalArgumentException(Problem.quote(text) + " is not the shape of a preview");
        }
        return text;
    }
}
