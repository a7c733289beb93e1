package dev.reservewatch.standalone.system;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** Every column of every table of the services, as the database lists them. */
final class Catalogue {
    private static final String COLUMNS = """
            select table_schema || '.' || table_name, column_name, udt_name, is_identity = 'YES'
            from information_schema.columns join information_schema.tables using (table_schema, table_name)
            where table_type = 'BASE TABLE' and table_schema not in ('pg_catalog', 'information_schema')
            order by 1, ordinal_position""";

    record Column(String table, String name, String type, boolean generated) {
        /** An expression for another value than the column has, even if it has none. */
        private String other() {
            String expression = switch (type) {
                case "text" -> "coalesce(%s || ' ', 'x')";
                case "int4", "int8" -> "%s + 1000";
                case "float8", "numeric" -> "coalesce(%s + 0.01, 1)";
                case "bool" -> "not %s";
                case "uuid" -> "gen_random_uuid()";
                case "date" -> "coalesce(%s + 1, current_date)";
                case "timestamptz" -> "coalesce(%s + interval '1 second', now())";
                case "bytea" -> "set_byte(%s, 12, get_byte(%<s, 12) # 1)";
                case "jsonb" -> "%s || '{\"x\": \"y\"}'";
                case "_text" -> "%s || '{x}'";
                default -> throw new IllegalArgumentException("there is no edit for the type of " + this);
            };
            return expression.formatted(name);
        }

        /** Of one row: with a value in the column if any has one, or else with none. */
        String edit() {
            return "update %s set %s = %s where ctid = (select ctid from %1$s order by %2$s nulls last limit 1)"
                    .formatted(table, name, generated ? "default" : other());
        }

        @Override
        public String toString() {
            return table + "." + name;
        }
    }

    private Catalogue() {}

    static List<Column> of(Instance system) throws IOException, SQLException {
        List<Column> columns = new ArrayList<>();
        try (Connection database = system.database();
                Statement statement = database.createStatement();
                ResultSet row = statement.executeQuery(COLUMNS)) {
            while (row.next()) {
                columns.add(new Column(row.getString(1), row.getString(2), row.getString(3), row.getBoolean(4)));
            }
        }
        return columns;
    }
}
