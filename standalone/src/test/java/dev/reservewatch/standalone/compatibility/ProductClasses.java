package dev.reservewatch.standalone.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.standalone.system.Build;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One build's own classes, and never this test's copies of them. Other libraries are shared with the test. */
final class ProductClasses extends ClassLoader {
    private static final String PRODUCT = "dev.reservewatch.";

    private final Map<String, byte[]> files;

    ProductClasses(Build build) throws IOException {
        super(ProductClasses.class.getClassLoader());
        this.files = build.files();
    }

    List<Class<?>> matching(Predicate<String> name) {
        return names().filter(name).<Class<?>>map(this::own).toList();
    }

    /** The build's class of the same simple name, in whichever package it had then. */
    Class<?> counterpartOf(Class<?> type) {
        List<Class<?>> found = matching(name -> name.endsWith("." + type.getSimpleName()));
        assertThat(found).as("the classes named " + type.getSimpleName()).hasSize(1);
        return found.get(0);
    }

    private Stream<String> names() {
        return files.keySet().stream()
                .filter(file -> file.endsWith(".class"))
                .map(file -> file.replaceFirst("\\.class$", "").replace('/', '.'));
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith(PRODUCT)) {
            return super.loadClass(name, resolve);
        }
        if (!files.containsKey(fileOf(name))) {
            throw new ClassNotFoundException(name);
        }
        return own(name);
    }

    private synchronized Class<?> own(String name) {
        Class<?> loaded = findLoadedClass(name);
        byte[] code = files.get(fileOf(name));
        return loaded != null ? loaded : defineClass(name, code, 0, code.length);
    }

    private static String fileOf(String name) {
        return name.replace('.', '/') + ".class";
    }
}
