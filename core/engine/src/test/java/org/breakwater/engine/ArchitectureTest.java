package org.breakwater.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.breakwater.engine.reference.RuleChange;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.breakwater.engine");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.breakwater.(**)").should().beFreeOfCycles().check(ENGINE);
    }

    @Test
    void theEngineHasNoFilesSocketsThreadsOrRandomness() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.(io|net|nio\\.file|nio\\.channels|security)\\..*|java\\.lang\\.Thread.*|.*Random.*|.*Executor.*|java\\.util\\.(UUID|Timer|Date)|java\\.time\\.Clock")
                .check(ENGINE);
    }

    @Test
    void eachChangeOfTheRulesIsAskedForInOnePlace() {
        for (RuleChange change : RuleChange.values()) {
            assertThat(ENGINE.get(RuleChange.class).getField(change.name()).getAccessesToSelf())
                    .as(change.name())
                    .filteredOn(access -> !access.getOriginOwner().isEquivalentTo(RuleChange.class))
                    .hasSize(1);
        }
    }

    @Test
    void theEngineReadsNoClock() {
        noClasses()
                .should()
                .callMethodWhere(com.tngtech.archunit.base.DescribedPredicate.describe(
                        "a clock or dice",
                        call -> call.getTarget()
                                .getFullName()
                                .matches("java\\..*\\.(now|nanoTime|currentTimeMillis|random)\\(.*")))
                .check(ENGINE);
    }
}
