package dev.reservewatch.standalone;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundariesTest {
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
    void theReservingLibraryHasNoFrameworkFileOrClock() {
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
        noClasses()
                .that()
                .resideInAPackage("dev.reservewatch.actuarial..")
                .should()
                .callMethodWhere(target(nameMatching("now|currentTimeMillis|nanoTime|getenv|getProperty|random"))
                        .and(target(owner(resideInAPackage("java..")))))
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

    @Test
    void thePackagesOfTheReservingLibraryFormNoCycle() {
        SlicesRuleDefinition.slices()
                .matching("dev.reservewatch.actuarial.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }
}
