package dev.dervish.e2e;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.dervish.technology.model.Row;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.Var;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.dervish");
    private static final String[] CORE =
            packages("study", "tariff", "finance", "technology", "barrier", "planning", "outage");
    private static final String[] SERVICES =
            packages("ingestion", "modeling", "optimization", "solver", "resilience", "gateway", "operator");

    private static String[] packages(String... names) {
        return Stream.of(names).map(name -> "dev.dervish." + name + "..").toArray(String[]::new);
    }

    @Test
    void dependenciesPointFromApplicationsThroughServicesAndFormatsToTheCore() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("core")
                .definedBy(CORE)
                .layer("formats")
                .definedBy(packages("formats"))
                .layer("platform")
                .definedBy(packages("platform", "proto"))
                .layer("services")
                .definedBy(SERVICES)
                .layer("applications")
                .definedBy(packages("cli", "standalone"))
                .whereLayer("platform")
                .mayOnlyBeAccessedByLayers("services", "applications")
                .whereLayer("applications")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("services")
                .mayOnlyBeAccessedByLayers("applications")
                .whereLayer("formats")
                .mayOnlyBeAccessedByLayers("services", "applications")
                .ensureAllClassesAreContainedInArchitecture()
                .check(CLASSES);
    }

    @Test
    void noServiceImportsAnother() {
        for (String service : SERVICES) {
            String[] others =
                    Stream.of(SERVICES).filter(other -> !other.equals(service)).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAnyPackage(others)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(service)
                    .allowEmptyShould(true)
                    .check(CLASSES);
        }
    }

    @Test
    void theCoreHasNoFrameworkNetworkOrFileAccess() {
        noClasses()
                .that()
                .resideInAnyPackage(CORE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.quarkus..",
                        "jakarta..",
                        "org.apache.kafka..",
                        "io.grpc..",
                        "com.fasterxml..",
                        "java.net..",
                        "java.nio.file..",
                        "java.io..",
                        "java.sql..")
                .check(CLASSES);
    }

    @Test
    void ofTheServicesOnlyIngestionHasAnHttpClient() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("ingestion", "cli"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.net.http..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(java.net.URL.class, java.net.Socket.class)
                .check(CLASSES);
    }

    @Test
    void theBarrierKnowsNothingOfEnergy() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("barrier"))
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages("dev.dervish.barrier..", "java..", "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void technologiesAreStrangersToEachOtherAndKnownOnlyToTheirRegistry() {
        String[] technologies = packages(
                "technology.pv",
                "technology.wind",
                "technology.storage",
                "technology.generator",
                "technology.chp",
                "technology.boiler",
                "technology.chiller",
                "technology.absorption",
                "technology.heater",
                "technology.heatpump",
                "technology.tank",
                "technology.spinning");
        slices().matching("dev.dervish.technology.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(
                        com.tngtech.archunit.base.DescribedPredicate.alwaysTrue(),
                        JavaClass.Predicates.resideInAnyPackage("..model", "..thermal"))
                .check(CLASSES);
        noClasses()
                .that()
                .resideOutsideOfPackages(technologies)
                .and()
                .doNotHaveSimpleName("Technologies")
                .and()
                .doNotHaveSimpleName("PvCommand")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(technologies)
                .check(CLASSES);
    }

    @Test
    void theAuditSharesNothingWithTheFormulation() {
        noClasses()
                .that()
                .resideInAPackage("dev.dervish.planning.report")
                .or()
                .haveSimpleNameEndingWith("Operation")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages("planning.formulation", "planning.search", "barrier"))
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(SiteModel.class, Row.class, Var.class)
                .check(CLASSES);
    }
}
