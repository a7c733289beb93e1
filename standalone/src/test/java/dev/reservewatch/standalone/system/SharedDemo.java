package dev.reservewatch.standalone.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Gives tests one running demo between them. Each test keeps to segments of its own. */
final class SharedDemo implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Instance.class;
    }

    @Override
    public Instance resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Instance.class, key -> start(), Instance.class);
    }

    private static Instance start() {
        try {
            return new Instance("shared", "demo").start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
