using RoadNoiseModel.Language;

namespace RoadNoiseModel.Reports;

/// <summary>
/// The names that a report gives to cases. Those that every noise study has get their usual spelling.
/// </summary>
internal static class CaseTitles
{
    public const string Existing = "Existing";
    public const string NoBuild = "No-build";
    private const string Build = "Build";

    public static string Of(ScenarioCase one, ReportJob job)
    {
        string title = one.Name == ScenarioCase.Base ? OfBase(one, job) : Usual(one.Name);
        bool isTaken = job.Scenario.Cases.Any(other => other != one && Usual(other.Name) == title);
        return isTaken ? one.Name : title;
    }

    /// <summary>Any other name gets a capital, and spaces for its underscores.</summary>
    public static string Usual(string name) =>
        string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant() switch
        {
            "EXISTING" => Existing,
            "NOBUILD" => NoBuild,
            "BUILD" => Build,
            _ => Words.Capitalized(name.Replace('_', ' ')),
        };

    /// <summary>A site with no cases may be today's road or a design, unless it says which.</summary>
    private static string OfBase(ScenarioCase one, ReportJob job)
    {
        if (job.Scenario.IsFuture && one != job.Existing)
        {
            return Build;
        }

        return one == job.Existing && job.Scenario.Cases.Length > 1 ? Existing : "Base";
    }
}
