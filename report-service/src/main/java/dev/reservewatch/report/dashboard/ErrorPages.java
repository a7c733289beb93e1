package dev.reservewatch.report.dashboard;

import dev.reservewatch.formats.json.Json;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.ProblemDetails;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Shows a person a page where a program would get problem details. */
class ErrorPages {
    @CheckedTemplate(basePath = "")
    static class Templates {
        static native TemplateInstance problem(ProblemDetails problem);
    }

    @ServerResponseFilter
    void asPage(ContainerRequestContext request, ContainerResponseContext response) {
        if (response.getStatus() >= 400
                && response.getEntity() instanceof String json
                && !request.getUriInfo().getPath().startsWith(Api.ROOT)
                && String.valueOf(request.getHeaderString("Accept")).contains("text/html")
                && String.valueOf(response.getMediaType()).startsWith(ProblemDetails.MEDIA_TYPE)) {
            response.setEntity(
                    Templates.problem(Json.read(json, ProblemDetails.class)).render(),
                    null,
                    MediaType.TEXT_HTML_TYPE.withCharset("UTF-8"));
        }
    }
}
