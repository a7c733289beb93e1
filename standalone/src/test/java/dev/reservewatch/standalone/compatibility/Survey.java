package dev.reservewatch.standalone.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.close.CloseRequest;
import dev.reservewatch.events.EventType;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.standalone.cli.Reservewatch;
import dev.reservewatch.standalone.compatibility.Surface.Entry;
import dev.reservewatch.standalone.system.Build;
import dev.reservewatch.standalone.system.Http;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** Lists the whole surface of a build, from its own classes and from a running instance of it. */
final class Survey {
    static final String BASELINE = "surface.txt";

    /** As the end of docs/api.md has it. */
    private static final Pattern STABLE = Pattern.compile(
            "dev\\.reservewatch\\.actuarial\\.((triangle|assumptions)\\..*|run\\.(Run|Indication|Line|Methods)(\\$.*)?)");

    private final Surface surface = new Surface();
    private final ProductClasses classes;
    private final ObjectMapper mapper;

    private Survey(Build build) throws IOException, ReflectiveOperationException {
        this.classes = new ProductClasses(build);
        this.mapper = (ObjectMapper) callStatic(Json.class, "mapper");
    }

    static Surface of(Build build, Http running) throws IOException, ReflectiveOperationException {
        Survey survey = new Survey(build);
        Surface surface = survey.surface;
        Signatures.list(surface, survey.classes.matching(STABLE.asMatchPredicate()));
        Commands.list(surface, survey.classes.counterpartOf(Reservewatch.class));
        survey.methods();
        survey.documents();
        survey.events();
        JsonNode asyncApi = new YAMLMapper()
                .readTree(build.root().resolve("docs/asyncapi.yaml").toFile());
        Schemas.listTopics(surface, asyncApi);
        Schemas.listRoutes(
                surface, running.page("/q/openapi?format=json").expect(200).json());
        new Exchanges(surface, running).list();
        return surface;
    }

    private void methods() throws ReflectiveOperationException {
        ((List<?>) callStatic(Methods.class, "names")).forEach(name -> surface.add("method " + name));
    }

    private void documents() throws IOException {
        JsonShapes.listDocument(surface.add("keys assumptions"), classes.counterpartOf(Assumptions.class), mapper);
        JsonShapes.listDocument(surface.add("keys mapping"), classes.counterpartOf(Mapping.class), mapper);
        JsonShapes.listDocument(surface.add("keys close"), classes.counterpartOf(CloseRequest.class), mapper);
    }

    private void events() throws IOException, ReflectiveOperationException {
        for (Object type : classes.counterpartOf(EventType.class).getEnumConstants()) {
            Entry event = surface.add("event " + call(type, "cloudEventType"));
            event.add("on topic " + call(call(type, "topic"), "kafkaName"));
            JsonShapes.listEvent(event, (Class<?>) call(type, "payload"), mapper);
        }
    }

    private Object callStatic(Class<?> type, String method) throws ReflectiveOperationException {
        return classes.counterpartOf(type).getMethod(method).invoke(null);
    }

    private static Object call(Object target, String method) throws ReflectiveOperationException {
        return target.getClass().getMethod(method).invoke(target);
    }
}
