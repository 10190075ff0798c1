package dev.orifmt.golden;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.core.domain.properties.HasModifiers.Predicates.modifier;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.orifmt.formatter.CompilerVersion;
import dev.orifmt.formatter.PipeLayout;
import dev.orifmt.linter.Edit;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.ModuleSource;
import dev.orifmt.linter.RuleGroup;
import dev.orifmt.linter.RuleSettings;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String CLI = "dev.orifmt.cli..";
    private static final String FACADE = "dev.orifmt.internal.facade";
    private static final String[] LIBRARIES = {"dev.orifmt.internal..", "dev.orifmt.formatter..", "dev.orifmt.linter.."
    };
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("dev.orifmt");

    @Test
    void noPackagesImportInACircle() {
        slices().matching("dev.orifmt.(**)")
                .should()
                .beFreeOfCycles()
                // The layout reads these public values directly, so it needs no copy of them.
                .ignoreDependency(
                        resideInAPackage("dev.orifmt.internal.format"),
                        belongToAnyOf(PipeLayout.class, CompilerVersion.class))
                // The rules report in the public value types, and read the public settings and module source.
                .ignoreDependency(
                        resideInAPackage("dev.orifmt.internal.lint.."),
                        belongToAnyOf(
                                Finding.class,
                                Fix.class,
                                Edit.class,
                                Level.class,
                                RuleGroup.class,
                                RuleSettings.class,
                                ModuleSource.class))
                .check(PRODUCT);
    }

    @Test
    void frontEndsUseNoInternalPackageButTheFacade() {
        noClasses()
                .that()
                .resideOutsideOfPackages(LIBRARIES)
                // The benchmarks time single stages.
                .and()
                .resideOutsideOfPackage("dev.orifmt.golden..")
                .should()
                .dependOnClassesThat(resideInAPackage("dev.orifmt.internal..").and(resideOutsideOfPackage(FACADE)))
                .check(PRODUCT);
    }

    @Test
    void everyCommandIsInOnePackage() {
        classes()
                .that()
                .implement("dev.orifmt.cli.commands.Command")
                .should()
                .resideInAPackage("dev.orifmt.cli.commands")
                .check(PRODUCT);
    }

    @Test
    void thePublicApiShowsNoInternalType() {
        List<JavaClass> shown = PRODUCT.stream()
                .filter(resideInAnyPackage("dev.orifmt.formatter", "dev.orifmt.linter")
                        .and(modifier(PUBLIC)))
                .flatMap(type -> type.getMembers().stream())
                .filter(modifier(PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                .toList();
        assertThat(shown).isNotEmpty().noneMatch(resideInAPackage("dev.orifmt.internal.."));
    }

    @Test
    void layersDependOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("syntax")
                .definedBy("dev.orifmt.internal.syntax..")
                .layer("doc")
                .definedBy("dev.orifmt.internal.doc..")
                .layer("format")
                .definedBy("dev.orifmt.internal.format..", "dev.orifmt.formatter..")
                .layer("linter")
                .definedBy("dev.orifmt.internal.lint..", FACADE, "dev.orifmt.linter..")
                .layer("cli")
                .definedBy(CLI)
                .layer("packaging")
                .definedBy("dev.orifmt.packaging..")
                .whereLayer("syntax")
                .mayNotAccessAnyLayer()
                .whereLayer("doc")
                .mayNotAccessAnyLayer()
                .whereLayer("format")
                .mayOnlyAccessLayers("syntax", "doc")
                .whereLayer("linter")
                .mayOnlyAccessLayers("syntax", "doc", "format")
                .whereLayer("cli")
                .mayOnlyBeAccessedByLayers("packaging")
                .whereLayer("packaging")
                .mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void theLibrariesUseTheJdkAlone() {
        classes()
                .that()
                .resideInAnyPackage(LIBRARIES)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.orifmt..", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void theLibrariesHaveNoInputOutputThreadsOrReflection() {
        noClasses()
                .that()
                .resideInAnyPackage(LIBRARIES)
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.(io|nio\\.(file|channels)|net|lang\\.reflect)\\..*|java\\.lang\\.(Thread.*|Process.*|Runtime)|java\\.util\\.concurrent\\..*(Executor|Pool|Future).*")
                .check(PRODUCT);
    }
}
