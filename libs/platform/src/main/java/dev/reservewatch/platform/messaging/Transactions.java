package dev.reservewatch.platform.messaging;

import dev.reservewatch.platform.database.Database;
import io.quarkus.narayana.jta.QuarkusTransaction;

/** What the inbox needs of the database to try work, and to tell a fault from an outage. */
interface Transactions {
    /** Commits all that the work does, or throws and keeps none of it. */
    void run(Runnable work);

    boolean isUp();

    static Transactions on(Database database) {
        return new Transactions() {
            @Override
            public void run(Runnable work) {
                QuarkusTransaction.requiringNew().run(work);
            }

            @Override
            public boolean isUp() {
                return database.isUp();
            }
        };
    }
}
