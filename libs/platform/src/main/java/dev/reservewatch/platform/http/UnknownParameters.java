package dev.reservewatch.platform.http;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Problem;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Refuses a query parameter that the route does not read. Ignoring a misspelt filter would serve the wrong figures. */
class UnknownParameters {
    @ServerRequestFilter
    void refuse(ResourceInfo route, UriInfo uri) {
        if (uri.getQueryParameters().isEmpty() || !uri.getPath().startsWith(Api.ROOT)) {
            return;
        }
        Set<String> known = new TreeSet<>();
        for (Parameter parameter : route.getResourceMethod().getParameters()) {
            if (parameter.isAnnotationPresent(BeanParam.class)) {
                Arrays.stream(parameter.getType().getDeclaredFields()).forEach(field -> addName(field, known));
            }
            addName(parameter, known);
        }
        for (String name : uri.getQueryParameters().keySet()) {
            if (!name.isEmpty() && !known.contains(name)) {
                throw new BadInputException("unknown parameter " + Problem.quote(name) + "; this route takes "
                        + (known.isEmpty() ? "none" : String.join(", ", known)));
            }
        }
    }

    private static void addName(AnnotatedElement element, Set<String> names) {
        QueryParam parameter = element.getAnnotation(QueryParam.class);
        if (parameter != null) {
            names.add(parameter.value());
        }
    }
}
