package org.breakwater.ports;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.breakwater.engine.orders.RecentIds;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PORTS = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.breakwater.ports");

    /** The engine itself is known only for questions between inputs. A set of ids is no part of a book. */
    @Test
    void aPortKnowsMessagesRecordsAndReferenceDataAndNoBook() {
        noClasses()
                .should()
                .dependOnClassesThat(resideInAPackage("org.breakwater.engine.*..")
                        .and(resideOutsideOfPackages("..messages..", "..records", "..reference", "..codec"))
                        .and(not(equivalentTo(RecentIds.class))))
                .check(PORTS);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.breakwater.(**)").should().beFreeOfCycles().check(PORTS);
    }
}
