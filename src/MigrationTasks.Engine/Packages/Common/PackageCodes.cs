using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Packages.Common;

internal static class PackageCodes
{
    public static readonly DiagnosticCode NoSuccessor = new("MIG2002", Severity.Error,
        "The feeds have no successor of a package",
        "Add a feed that has it to nuget.config, or remove the reference.");

    public static readonly DiagnosticCode DroppedFramework = new("MIG2003", Severity.Error,
        "The new version drops a target framework",
        "Retarget the project, or remove that framework from it.");

    public static readonly DiagnosticCode UnreachableFeed = new("MIG2004", Severity.Error,
        "A package feed cannot be reached",
        "Check the address, the network and the credentials, or remove the feed from nuget.config.");

    public static readonly DiagnosticCode BuiltAgainstOld = new("MIG2005", Severity.Error,
        "A dependency is built against the old version",
        "Replace or rebuild it, leave the project out with `MigrationExclude`, " +
        "or accept the risk with `MigrationAcceptPackages`.");

    public static readonly DiagnosticCode NoConsistentSet = new("MIG2006", Severity.Error,
        "The new versions do not fit together",
        "Change or remove the `MigrationPackageVersion` items, or add a feed with versions that fit.");

    public static readonly DiagnosticCode InvalidChoice = new("MIG2007", Severity.Error,
        "A `MigrationPackageVersion` cannot be used",
        "Give one exact version that is in the recipe's range and in the feeds.");

    public static readonly DiagnosticCode NotEditable = new("MIG2008", Severity.Error,
        "A package is declared where it cannot be edited",
        "Change it yourself, or declare it in an item inside the repository (without git, the solution's folder), " +
        "and run again.");

    public static readonly DiagnosticCode RestoreFailed = new("MIG2009", Severity.Error,
        "The new packages do not restore",
        "Resolve NuGet's error, or choose other versions with `MigrationPackageVersion`.");

    public static readonly DiagnosticCode NotEvaluated = new("MIG2010", Severity.Error,
        "A project or its NuGet settings cannot be read",
        "Correct the file named, and run again.");

    public static readonly DiagnosticCode NotRestoredAside = new("MIG2011", Severity.Error,
        "A project cannot be restored aside",
        "Add to `CustomAfterDirectoryBuildProps` instead of replacing it, and leave `ProjectAssetsFile` unset.");

    public static readonly DiagnosticCode ReachesOutside = new("MIG2101", Severity.Warning,
        "An edit reaches projects outside the solution",
        "Their source is not migrated. Run on a solution that has them all; change those that are not C# by hand.");

    public static readonly DiagnosticCode RiskAccepted = new("MIG2102", Severity.Warning,
        "An accepted dependency is built against the old version",
        "Test every call into it: it can throw MissingMethodException.");

    public static readonly DiagnosticCode UnusedChoice = new("MIG2103", Severity.Warning,
        "A `MigrationPackageVersion` names a package that does not move",
        "Correct the id, or remove the item.");

    public static readonly DiagnosticCode LeftBehind = new("MIG2104", Severity.Warning,
        "A declaration that this build does not use stays on the old version",
        "Remove it, or update it before it is used.");

    public static readonly DiagnosticCode CentralVersionsSkipped = new("MIG2105", Severity.Warning,
        "Central versions were not introduced",
        "Let that project use central versions and run again, or leave its versions in place.");

    public static readonly DiagnosticCode RestoreWarning = new("MIG2106", Severity.Warning,
        "The new packages restore with a warning",
        "Update the package that it names, or choose other versions with `MigrationPackageVersion`.");

    public static readonly DiagnosticCode ReachesExcluded = new("MIG2107", Severity.Warning,
        "An excluded project gets the new packages",
        "Its source is not migrated: stop excluding it, or migrate it by hand in the same change.");

    public static readonly DiagnosticCode PinRaised = new("MIG2201", Severity.Note,
        "Another package's version is raised",
        "Read that package's release notes if the step is a large one.");

    public static readonly DiagnosticCode KeptSideBySide = new("MIG2202", Severity.Note,
        "An old package stays beside its successor",
        "Run the migration again when the last use is gone; it then removes the package.");

    public static readonly DiagnosticCode OutsideConverted = new("MIG2203", Severity.Note,
        "Central versions also apply to projects outside the solution",
        "They keep their versions. Restore them once if they have lock files.");

    public static readonly DiagnosticCode BuildWarning = new("MIG2204", Severity.Note,
        "A new package warns when it is built",
        "Settle it first if you build with `-warnAsError`.");

    public static readonly DiagnosticCode NotDelivered = new("MIG2205", Severity.Error,
        "A project does not get a package that was chosen for it",
        "Remove the target or setting that changes its packages or references during the restore or build, " +
        "or leave the project out with `MigrationExclude`.");

    public static readonly DiagnosticCode WarningIsError = new("MIG2206", Severity.Warning,
        "A warning that the new packages bring fails the build",
        "Settle what it reports, or add its code to `NoWarn`.");

    public static readonly DiagnosticCode AuditFails = new("MIG2207", Severity.Warning,
        "A vulnerability in a new package fails the build",
        "Choose a fixed version with `MigrationPackageVersion` or a reference of your own, " +
        "or accept the advisory with a `NuGetAuditSuppress` item.");

    public static readonly DiagnosticCode MajorVersion = new("MIG2208", Severity.Warning,
        "A package that no recipe covers moves to another major version",
        "Read its release notes, and test the code that uses it.");

    public static readonly DiagnosticCode StaysForOthers = new("MIG2209", Severity.Note,
        "A shared version stays old for a project that is not migrated",
        "Migrate that project before another one takes this version.");

    public static readonly DiagnosticCode Conflict = new("MIG2210", Severity.Error,
        "Another package does not work with the new library",
        "Once that is settled, name the package in `MigrationAcceptPackages`; " +
        "or leave the project out with `MigrationExclude`.");

    public static readonly DiagnosticCode MayConflict = new("MIG2211", Severity.Warning,
        "Another package may not work with the new library",
        "Test the code that uses both.");
}
