package dev.reservewatch.standalone.compatibility;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** All that outside programs may rely on. As text it has a line for each item: {@code owner > item : type [need]}. */
final class Surface {
    private static final String WITHIN = " > ";
    private static final Pattern LINE = Pattern.compile("(.+?)(?: : (.+?))?(?: \\[(required|always)])?");

    /** Whether an item may be left out. */
    enum Need {
        OPTIONAL,
        /** A caller must give it. */
        REQUIRED,
        /** Of an event's field: writers must give it, and readers count on it. */
        ALWAYS
    }

    private record Item(String type, Need need) {}

    /** An item that has been listed, under which others can be. */
    final class Entry {
        private final String name;

        private Entry(String name) {
            this.name = name;
        }

        Entry add(String item) {
            return add(item, "");
        }

        Entry add(String item, String type) {
            return add(item, type, Need.OPTIONAL);
        }

        Entry add(String item, String type, Need need) {
            items.put(name + WITHIN + item, new Item(type, need));
            return new Entry(name + WITHIN + item);
        }
    }

    private final SortedMap<String, Item> items = new TreeMap<>();

    Entry add(String name) {
        items.put(name, new Item("", Need.OPTIONAL));
        return new Entry(name);
    }

    static Surface parse(String text) {
        Surface surface = new Surface();
        for (String line : text.lines().toList()) {
            Matcher parts = LINE.matcher(line);
            if (parts.matches()) {
                Need need = parts.group(3) == null
                        ? Need.OPTIONAL
                        : Need.valueOf(parts.group(3).toUpperCase(Locale.ROOT));
                surface.items.put(parts.group(1), new Item(parts.group(2) == null ? "" : parts.group(2), need));
            }
        }
        return surface;
    }

    String text() {
        return items.entrySet().stream().map(Surface::line).collect(joining());
    }

    private static String line(Map.Entry<String, Item> entry) {
        Item item = entry.getValue();
        return entry.getKey()
                + (item.type.isEmpty() ? "" : " : " + item.type)
                + (item.need == Need.OPTIONAL ? "" : " [" + item.need.name().toLowerCase(Locale.ROOT) + "]")
                + "\n";
    }

    /** What would stop a program that was written against the release. Of an item that has gone, its parts are not named. */
    List<String> breaksOf(Surface released) {
        List<String> breaks = new ArrayList<>();
        released.items.forEach((name, was) -> {
            Item now = items.get(name);
            if (now == null) {
                if (!name.contains(WITHIN) || items.containsKey(owner(name))) {
                    breaks.add(name + " has gone");
                }
            } else if (!now.type.equals(was.type)) {
                breaks.add(name + " was " + was.type + ", and is now " + now.type);
            } else if (was.need == Need.ALWAYS && now.need != Need.ALWAYS) {
                breaks.add(name + " may now be absent");
            }
        });
        items.forEach((name, now) -> {
            Item was = released.items.get(name);
            boolean couldBeLeftOut = was == null ? released.items.containsKey(owner(name)) : was.need == Need.OPTIONAL;
            if (now.need != Need.OPTIONAL && couldBeLeftOut) {
                breaks.add(name + " is newly required");
            }
        });
        return breaks;
    }

    private static String owner(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf(WITHIN)));
    }
}
