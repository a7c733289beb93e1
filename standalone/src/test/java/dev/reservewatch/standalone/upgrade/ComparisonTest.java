package dev.reservewatch.standalone.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /book               | {'a': 1}                   | {'b': 2, 'a': 1.0}
            /segments/s/tables  | {'items': ['a', 'c']}      | {'items': ['a', 'b', 'c']}
            /segments/s/change  | {'steps': []}              | {'steps': [{'name': 'new', 'amount': 0.00}]}
            /segments/s/change  | {'notes': ['Before']}      | {'notes': ['After', 'More']}
            /segments/s/working | {'working': {'note': 'A'}} | {'working': {'note': 'B'}}
            """)
    void allows(String request, String released, String served) throws JsonProcessingException {
        assertThat(differences(request, released, served)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /book               | {'a': 1}                         | {'b': 1}                                  | /a has gone
            /book               | {'a': null}                      | {}                                        | /a has gone
            /book               | {'a': 1}                         | {'a': '1'}                                | /a was 1
            /book               | {'a': 0.30000000000000004}       | {'a': 0.3}                                | and is 0.3
            /book               | {'items': [1, 2]}                | {'items': [2, 1]}                         | /0 was 1
            /alerts             | {'items': [1]}                   | {'items': [1, 2]}                         | and has 2
            /alerts             | {'message': 'A'}                 | {'message': 'B'}                          | /message was
            /segments/s/tables  | {'items': ['a', 'b']}            | {'items': ['b', 'c']}                     | has lost "a"
            /segments/s/change  | {'steps': []}                    | {'steps': [{'name': 'n', 'amount': 1e-9}]} | and has 1
            /segments/s/change  | {'notes': ['A']}                 | {'notes': []}                             | /notes was
            /indications?s      | {'note': 'A'}                    | {'note': 'B'}                             | /note was
            /segments/s/working | {'indications': [{'note': 'A'}]} | {'indications': [{'note': 'B'}]}          | /note was
            """)
    void finds(String request, String released, String served, String finding) throws JsonProcessingException {
        assertThat(differences(request, released, served))
                .anyMatch(difference -> difference.startsWith(request) && difference.contains(finding));
    }

    private static List<String> differences(String request, String released, String served)
            throws JsonProcessingException {
        return Comparison.differences(request, reply(released), reply(served));
    }

    private static JsonNode reply(String body) throws JsonProcessingException {
        return Replies.EXACT.readTree("{\"body\": " + body.replace('\'', '"') + "}");
    }
}
