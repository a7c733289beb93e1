package dev.reservewatch.standalone.cli;

import dev.reservewatch.actuarial.run.Methods;
import java.util.Iterator;

/** The methods, as the help lists them. */
final class MethodNames implements Iterable<String> {

    @Override
    public Iterator<String> iterator() {
        return Methods.names().iterator();
    }
}
