package dev.reservewatch.formats.reading.spelling;

import java.util.regex.Pattern;

/** What a spreadsheet leaves in a cell that it could not work out. */
public final class ErrorValues {
    /** Stands for a formula that was written by a program and never calculated. */
    public static final String UNSAVED = "#UNSAVED!";

    private static final Pattern ERROR =
            Pattern.compile("#([\\p{Lu}_¡¿][\\p{Lu}/0]{1,12}[!?]|N/A|GETTING_DATA|ERROR|#{2,})|Err:\\d{3}");

    private ErrorValues() {}

    public static boolean isError(String text) {
        return (text.startsWith("#") || text.startsWith("Err:"))
                && ERROR.matcher(text).matches();
    }

    /** Why a cell with that error cannot be read. */
    public static String cause(String error, String address) {
        return "cell " + address
                + (error.equals(UNSAVED)
                        ? " is a formula with no saved value; open the workbook in a spreadsheet and save it"
                        : " holds the error " + error + "; correct it");
    }
}
