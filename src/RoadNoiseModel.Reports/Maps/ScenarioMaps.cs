using RoadNoiseModel.Formats;
using RoadNoiseModel.Language;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Maps;

namespace RoadNoiseModel.Reports;

/// <summary>Fits a map to a scenario's cases, units and coordinates.</summary>
public static class ScenarioMaps
{
    /// <summary>Options under which the maps of all its cases line up, with a round spacing in its own unit.</summary>
    public static MapOptions Options(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        return new MapOptions
        {
            AlignWith = [.. scenario.Cases.Select(one => one.Site)],
            SpacingUnit = Length.FromMetres(scenario.Where.Unit),
            WarnsInFeet = scenario.Units == UnitSystem.Us,
        };
    }

    /// <summary>Whether it writes its points in another system than its site's, such as in degrees.</summary>
    public static bool IsReprojected(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        return scenario.Declared is not null && scenario.Declared != scenario.Where.Crs;
    }

    /// <summary>Finds where a point of a scenario that <see cref="IsReprojected"/> lies in its site.</summary>
    /// <param name="scenario">The scenario.</param>
    /// <param name="x">The easting or longitude, as the scenario would write it.</param>
    /// <param name="y">The northing or latitude.</param>
    /// <param name="place">Where the point was stated, as a message should name it.</param>
    /// <exception cref="ArgumentException">The scenario is not reprojected.</exception>
    /// <exception cref="InputException">The point is not on the earth.</exception>
    public static SitePoint Reproject(Scenario scenario, double x, double y, string place = "point")
    {
        if (!IsReprojected(scenario))
        {
            throw new ArgumentException("Its points are written in its site's own system.", nameof(scenario));
        }

        return scenario.Where.ToSite(scenario.Declared!, x, y, place);
    }
}
