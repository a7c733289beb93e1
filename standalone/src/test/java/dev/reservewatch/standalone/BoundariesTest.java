package dev.reservewatch.standalone;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import dev.reservewatch.actuarial.run.Engine;
import dev.reservewatch.actuarial.run.Engines;
import dev.reservewatch.platform.database.Database;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import java.time.InstantSource;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoundariesTest {
    private static final String READING = "dev.reservewatch.formats.reading";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("dev.reservewatch");

    @ParameterizedTest
    @CsvSource({
        "actuarial, actuarial",
        "formats, formats|actuarial",
        "close, close|formats|actuarial",
        "events, events|formats|actuarial",
        "platform, platform|events|formats|actuarial",
        "ingest, ingest|platform|events|formats|actuarial",
        "triangle, triangle|platform|events|formats|actuarial",
        "methods, methods|platform|events|formats|actuarial",
        "report, report|close|platform|events|formats|actuarial"
    })
    void aModuleKnowsOnlyTheLibrariesBelowIt(String module, String allowed) {
        noClasses()
                .that()
                .resideInAPackage("dev.reservewatch." + module + "..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("dev\\.reservewatch\\.(?!(" + allowed + ")\\.).*")
                .check(CLASSES);
    }

    @Test
    void theReservingLibraryHasNoFrameworkOrFile() {
        classes()
                .that()
                .resideInAPackage("dev.reservewatch.actuarial..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "dev.reservewatch.actuarial..",
                        "java.lang..",
                        "java.math",
                        "java.time..",
                        "java.util..",
                        "org.hipparchus..",
                        "org.jspecify..")
                .check(CLASSES);
    }

    /** It writes its pack to bytes in memory, and the report service stores them. */
    @Test
    void theCloseHasNoFrameworkOrDatabase() {
        classes()
                .that()
                .resideInAPackage("dev.reservewatch.close..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "dev.reservewatch..",
                        "com.fasterxml.jackson..",
                        "java.io",
                        "java.lang..",
                        "java.math",
                        "java.nio.charset",
                        "java.time..",
                        "java.util..",
                        "org.jspecify..")
                .check(CLASSES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"actuarial", "close"})
    void aPlainLibraryReadsNoClockOrEnvironment(String library) {
        noClasses()
                .that()
                .resideInAPackage("dev.reservewatch." + library + "..")
                .should()
                .accessTargetWhere(
                        target(nameMatching("now|currentTimeMillis|nanoTime|getenv|getProperty|random|randomUUID"))
                                .and(target(owner(resideInAPackage("java..")))))
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo(InstantSource.class)
                .check(CLASSES);
    }

    @Test
    void theReservingLibraryGivesTheSameBitsOnEveryMachine() {
        noClasses()
                .that()
                .resideInAPackage("dev.reservewatch.actuarial..")
                .should()
                .callMethodWhere(target(owner(type(Math.class)))
                        .and(target(nameMatching("exp|expm1|log|log1p|log10|pow|sin|cos|tan|cbrt|hypot"))))
                .check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "json, json",
        "document, document|json",
        "writing, writing|json",
        "reading, reading|document",
        "rates, rates|document",
        "assumptions, assumptions|document"
    })
    void theJobsOfFormatsStayApart(String job, String allowed) {
        checkUsesOnly("dev.reservewatch.formats", job, allowed);
    }

    /** First what the steps share, and then the steps in order. */
    @Test
    void aStepOfReadingKnowsOnlyThoseBeforeIt() {
        List<String> order = List.of(
                "spelling", "result", "options", "stated", "grid", "layout", "claims", "dating", "measures", "review");

        assertThat(CLASSES.getPackage(READING).getSubpackages())
                .extracting(JavaPackage::getRelativeName)
                .containsExactlyInAnyOrderElementsOf(order);
        for (int i = 0; i < order.size(); i++) {
            checkUsesOnly(READING, order.get(i), String.join("|", order.subList(0, i + 1)));
        }
    }

    @Test
    void onlyTheLayoutsKnowRowsAndColumns() {
        classes()
                .that()
                .resideInAnyPackage(READING + ".grid", READING + ".layout")
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAnyPackage(READING, READING + ".grid", READING + ".layout")
                .check(CLASSES);
    }

    @Test
    void onlyStoresQuery() {
        noClasses()
                .that()
                .haveNameNotMatching(".*Store(\\$.*)?")
                .and()
                .resideOutsideOfPackages("dev.reservewatch.platform.database", "dev.reservewatch.standalone..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.sql\\..*|io\\.quarkus\\..*panache\\..*|jakarta\\.persistence\\.(EntityManager|.*Query)")
                .orShould()
                .callMethodWhere(target(owner(type(Database.class)))
                        .and(target(nameMatching("run|update|query|one|batch|lock"))))
                .orShould()
                .callMethodWhere(
                        target(owner(assignableTo(PanacheRepositoryBase.class)))
                                .and(
                                        target(
                                                nameMatching(
                                                        "getEntityManager|getSession|find|findAll|findById|findByIdOptional|listAll|stream|streamAll|persist|persistAndFlush|delete|deleteAll|deleteById|flush"))))
                .check(CLASSES);
    }

    /** An engine is a set of defaults, so a method has no need to ask which one it runs under. */
    @Test
    void noMethodAsksForItsEngine() {
        classes()
                .that()
                .belongToAnyOf(Engine.class, Engines.class)
                .should()
                .onlyHaveDependentClassesThat()
                .haveNameMatching("dev\\.reservewatch\\.(actuarial\\.run\\.Engine|(?!actuarial)).*")
                .check(CLASSES);
    }

    /** Every package is a slice, the library's root and nested ones too. */
    @ParameterizedTest
    @ValueSource(strings = {"actuarial", "formats", "close"})
    void thePackagesOfALibraryFormNoCycle(String library) {
        SlicesRuleDefinition.slices()
                .matching("dev.reservewatch.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES.that(resideInAPackage("dev.reservewatch." + library + "..")));
    }

    /** Of the packages under a parent, one uses only those that are allowed, which are separated by bars. */
    private static void checkUsesOnly(String parent, String child, String allowed) {
        noClasses()
                .that()
                .resideInAPackage(parent + "." + child + "..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(Pattern.quote(parent) + "\\.(?!(" + allowed + ")\\.)[a-z].*")
                .check(CLASSES);
    }
}
