package dev.reservewatch.platform.http;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.reservewatch.formats.json.Json;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;

/** Replies spell values as events and files do. */
@Singleton
class JsonSpellings implements ObjectMapperCustomizer {

    @Override
    public void customize(ObjectMapper mapper) {
        Json.configure(mapper);
    }
}
