package dev.reservewatch.standalone.compatibility;

import dev.reservewatch.standalone.compatibility.Surface.Entry;
import dev.reservewatch.standalone.compatibility.Surface.Need;
import java.lang.invoke.MethodType;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Lists each command with its flags and arguments, from picocli's model. */
final class Commands {
    private Commands() {}

    static void list(Surface surface, Class<?> top) {
        CommandLine command = new CommandLine(top);
        list(surface, command.getCommandName(), command);
    }

    private static void list(Surface surface, String name, CommandLine command) {
        Entry entry = surface.add("command " + name);
        for (OptionSpec option : command.getCommandSpec().options()) {
            for (String flag : option.names()) {
                add(entry, flag, option);
            }
        }
        for (PositionalParamSpec argument : command.getCommandSpec().positionalParameters()) {
            add(entry, "argument " + (argument.index().min() + 1), argument);
        }
        command.getSubcommands().forEach((word, below) -> list(surface, name + " " + word, below));
    }

    private static void add(Entry command, String name, ArgSpec argument) {
        Class<?> value = argument.auxiliaryTypes()[0];
        String type = (argument.isMultiValue() ? "several of " : "")
                + nameOf(value)
                + (argument.splitRegex().isEmpty() ? "" : ", split at " + argument.splitRegex());
        Entry entry = command.add(name, type, argument.required() ? Need.REQUIRED : Need.OPTIONAL);
        if (value.isEnum()) {
            for (Object constant : value.getEnumConstants()) {
                entry.add("= " + ((Enum<?>) constant).name().toLowerCase(Locale.ROOT));
            }
        }
    }

    /** To a user, a value that becomes one of our own classes is text. */
    private static String nameOf(Class<?> value) {
        return value.getName().startsWith("dev.reservewatch.")
                ? "String"
                : MethodType.methodType(value).wrap().returnType().getSimpleName();
    }
}
