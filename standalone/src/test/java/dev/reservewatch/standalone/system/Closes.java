package dev.reservewatch.standalone.system;

import dev.reservewatch.platform.access.Roles;

/** The steps of a close, as the users of {@link Users} take them. */
record Closes(Http actuary, Http approver) {
    Closes(Http http) {
        this(http.as(Roles.ACTUARY), http.as(Roles.APPROVER));
    }

    String prepare(String request) {
        return actuary.post("/closes", "application/yaml", request).expect(201).id();
    }

    void acknowledge(String segment) {
        actuary.items("/alerts?segment=" + Http.encode(segment)).stream()
                .filter(alert -> !alert.path("status").asText().equals("acknowledged"))
                .forEach(alert -> actuary.post(
                                "/alerts/" + alert.path("id").asText() + "/acknowledgement",
                                "application/json",
                                "{\"comment\": \"Seen\"}")
                        .expect(200));
    }

    Http.Reply approve(String close) {
        return approver.post("/closes/" + close + "/approval?accept=true");
    }
}
